# A message is phrases in any order, with other words between them as filler. This grammar describes one
# phrase, and parse.ts takes the longest at each point. Every %name is a test from terminals.ts.

@preprocessor typescript

@{%
import * as build from "./figures.js";
import {
  and, between, classLetters, closingExtreme, comma, copula, dash, drill, equals, exponentMark, extreme, name,
  number, numberSign, numberWord,
  countWord, gradeSuffix, threadGrade, threadLetter, threadPosition, spacedAnsi, unmarkedClass,
  per, plusMinus, ratioMark, sign, symbol, ten, times, to, unit, whole, word, wordTail, zero,
} from "./terminals.js";

// A builder that returns nothing rejects its rule.
const tried = (make: (parts: any[]) => unknown) => (parts: any[], _at?: number, reject?: unknown) => make(parts) ?? reject;
%}

phrase ->
    figure                          {% ([figure]) => ({ type: "amount", figure }) %}
  | code                            {% id %}
  | thread                          {% ([code]) => ({ type: "thread", code }) %}
  # d 80, Ø40, Rz6.3
  | %symbol figure                  {% ([name, figure]) => ({ type: "amount", figure, name }) %}
  # d=80, length: 100, hole=Ø40
  | %name %equals "Ø":? figure      {% ([name, , , figure]) => ({ type: "amount", figure, name }) %}
  # shaft=k6
  | %name %equals code              {% ([name, , code]) => ({ ...code, name }) %}
  # hub=C45, method=din
  | %name "=" setting               {% tried(([name, , value]) => value.text.startsWith("Ø") ? undefined : { type: "setting", name, value }) %}

setting ->
    %word                           {% id %}
  | setting %wordTail               {% ([head, tail]) => ({ text: head.text, start: head.start, end: tail.end }) %}

@include "numbers.ne"
@include "figures.ne"
@include "codes.ne"
@include "threads.ne"
