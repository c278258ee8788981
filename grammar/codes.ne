# Tolerance classes and fits.

code ->
    class                                  {% ([only]) => ({ type: "code", classes: [only] }) %}
  | fit                                    {% ([classes]) => ({ type: "code", classes }) %}

# H7, js6
class -> %classLetters %whole              {% ([letters, grade]) => ({ letters: letters.text, grade: grade.text }) %}

fit ->
    # H7/g6, H8 - f7
    class ("/" | "-" | "\\") class         {% ([hole, , shaft]) => [hole, shaft] %}
    # H7g6, H7 g6
  | class class                            {% tried(([hole, shaft]) => build.adjacentClasses(hole, shaft)) %}
