# One number, with its unit.

scalar ->
    # 40, 0.06, 0,06, .002, 69,000, 11e-6
    %number                                {% ([number]) => build.decimal(number) %}
    # 11 x 10^-6
  | %number %times %ten "^" %sign:? %whole {% ([mantissa, , , , sign, power]) => build.scientific(mantissa, sign, power) %}
    # 30e6
  | %number %exponentMark %whole           {% ([mantissa, , power]) => build.scientific(mantissa, null, power) %}
    # 5/8
  | %whole "/" %whole                      {% tried(([above, , below]) => build.fraction(null, above, below)) %}
    # 1 1/4, 1-3/8
  | %whole %dash:? %whole "/" %whole       {% tried(([units, , above, , below]) => build.fraction(units, above, below)) %}

quantity ->
    scalar %unit:?                         {% ([scalar, unit]) => build.withUnit(scalar, unit) %}
    # a 10-ton press
  | scalar %dash %unit                     {% ([scalar, , unit]) => build.withUnit(scalar, unit) %}
    # two thou
  | %numberWord %unit                      {% tried(([word, unit]) => build.spelled(word, unit)) %}

signedQuantity -> %sign quantity           {% ([sign, quantity]) => build.signed(sign, quantity) %}

value ->
    quantity                               {% id %}
  | signedQuantity                         {% id %}

# #31 drill
numberDrill -> %numberSign ".":? %whole %drill {% tried(([, , gauge]) => build.numberDrill(gauge)) %}
