# The tokens of each text, under their innermost scope. Parentheses and blanks are left out, and `plain` has no scope.
a rule:
  text: (every Car has (parts ((a Engine with (instance-of (Thing)) (owner (Self))))))
  tokens:
    keyword.control: every has a with
    entity.name.type.class: Car Engine
    entity.name.function.slot: parts owner
    support.function.slot: instance-of
    support.class: Thing
    variable.language: Self

kinds of name:
  text: (:set *Red _Car7 ?x [Tag] :other t NIL It2 Öl größe)
  tokens:
    keyword.control: ':set'
    variable.other.constant: '*Red'
    variable.other.anonymous: _Car7
    variable.parameter: '?x'
    entity.name.tag: '[Tag]'
    constant.other.keyword: ':other'
    constant.language: t NIL
    variable.language: It2
    entity.name.type.class: Öl
    entity.name.function.slot: größe

a keyword is a whole name:
  text: (the has-part of-age the-end If 😀the the😀 |x|the \(the)
  tokens:
    keyword.control: the
    entity.name.function.slot: has-part of-age the-end the😀
    entity.name.type.class: If
    plain: 😀the the
    meta.name.escaped: '|x| \(the'

numbers, and names that start like them:
  text: '1 -2.5 .5 3. 1/2 6.0d-23 1E5 #xFF 1-to-N 2nd 1+'
  tokens:
    constant.numeric: '1 -2.5 .5 3. 1/2 6.0d-23 1E5 #xFF'
    plain: 1-to-N 2nd 1+

operators:
  text: (((1 * 2) = 2 +/- 1 %) and ((x) && (y)))
  tokens:
    constant.numeric: 1 2 2 1
    keyword.operator: '* = +/- % &&'
    keyword.control: and
    entity.name.function.slot: x y

a word that is not reserved is a keyword only at the head of its form:
  text: (version) (the version of X) (X has (version (3)) (comment ("a"))) (comment has) (RESET-KB)
  tokens:
    keyword.control: version the of has has RESET-KB
    entity.name.function.slot: version version comment comment
    entity.name.type.class: X X
    constant.numeric: '3'
    string.quoted.double: '"a"'

strings:
  text: |
    ("the ; (
    \" #| a" a)
  tokens:
    string.quoted.double: '"the ; ( #| a"'
    constant.character.escape: \"
    keyword.control: a

comments, which nest:
  text: |
    a; "the
    #| the #| " |#
    (the |# of
  tokens:
    keyword.control: a of
    comment.line.semicolon: '; "the'
    comment.block: '#| the #| " |# (the |#'

what only looks like a string or a comment:
  text: |
    #\" #\; #\( |;" \| | a
  tokens:
    constant.character: '#\" #\; #\('
    meta.name.escaped: '|;" \| |'
    keyword.control: a

marks:
  text: |
    '(a #,It) #'(LAMBDA `(,X #$Car))
  tokens:
    keyword.operator.quote: "' #, #' ` , #$"
    keyword.control: a
    variable.language: It
    entity.name.type.class: LAMBDA X Car

a form that is left open ends at the margin:
  text: |
    (every Car has
      (parts ((a Engine)))
    (every Boat has (hull ()))
  tokens:
    keyword.control: every has a every has
    entity.name.type.class: Car Engine Boat
    entity.name.function.slot: parts hull
