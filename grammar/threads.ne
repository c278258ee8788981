# Metric threads. The size and the classes may stand apart, so each is a phrase.

thread ->
    # M10
    %threadLetter %number                  {% ([, size]) => ({ diameter: build.decimal(size).value }) %}
    # M10x1.25
  | %threadLetter %number %times %number   {% ([, size, , pitch]) => ({ diameter: build.decimal(size).value, pitch: build.decimal(pitch).value }) %}
    # 6g
  | threadClass                            {% ([name]) => build.threadClass(name) %}
    # 5g6g
  | threadClass threadClass                {% tried(([first, second]) => build.threadClass(first + second)) %}

threadClass -> %threadGrade %threadPosition {% ([grade, position]) => grade.text + position.text %}
