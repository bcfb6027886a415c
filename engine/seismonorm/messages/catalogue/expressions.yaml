# The syntax, names and types of expressions in rules.
"{text} over a generator needs single values, not lists":
  ru: для {0} по генератору нужны одиночные значения, а не списки
  uk: для {0} за генератором потрібні одиничні значення, а не списки
"`order by` needs a number":
  ru: для `order by` нужно число
  uk: для `order by` потрібне число
"`for ... in` needs a set of elements or a list, not {message}":
  ru: для `for ... in` нужен набор элементов или список, а не {0}
  uk: для `for ... in` потрібен набір елементів або список, а не {0}
sets are nested deeper than the limit of {number}:
  ru: вложенность наборов больше допустимой ({0})
  uk: вкладеність наборів більша за допустиму ({0})
"{quoted} is no ancestor or reference of a {kind}{tail}":
  ru: "{0} — не вышестоящий элемент и не ссылка для элемента «{1}»{2}"
  uk: "{0} — не вищий елемент і не посилання для елемента «{1}»{2}"
stated() needs an attribute of a {kind}, and {quoted} is none:
  ru: для stated() нужен параметр элемента «{0}», а {1} им не является
  uk: для stated() потрібен параметр елемента «{0}», а {1} ним не є
restated() needs an inherited attribute of a {kind}, and {quoted} is none:
  ru: для restated() нужен наследуемый параметр элемента «{0}», а {1} им не является
  uk: для restated() потрібен успадковуваний параметр елемента «{0}», а {1} ним не є
a {kind} has no attribute or derived fact {quoted}:
  ru: у элемента «{0}» нет параметра или выводимой величины {1}
  uk: елемент «{0}» не має параметра чи виведеної величини {1}
"{message}; did you mean '{word}.{word}'?":
  ru: "{0}; может быть, «{1}.{2}»?"
  uk: "{0}; можливо, «{1}.{2}»?"
"{quoted} is a set: use it in count(...) or after `for ... in`":
  ru: "{0} — это набор: используйте его в count(...) или после `for ... in`"
  uk: "{0} — це набір: використовуйте його в count(...) або після `for ... in`"
"{message}: it is derived for {kinds}":
  ru: "{0}: она выводится для {1}"
  uk: "{0}: вона виводиться для {1}"
"{quoted} refers to itself":
  ru: "{0} ссылается само на себя"
  uk: "{0} посилається саме на себе"
it is nested too deeply:
  ru: слишком глубокая вложенность
  uk: надто глибока вкладеність
"{quoted} is a fact that each norm derives for itself: add a `derive` rule to this pack":
  ru: "величину {0} каждая норма выводит сама: добавьте в этот пакет правило `derive`"
  uk: "величину {0} кожна норма виводить сама: додайте до цього пакета правило `derive`"
written out, the rule has more than the limit of {number} terms:
  ru: в развёрнутом виде правило содержит больше членов, чем допустимо ({0})
  uk: у розгорнутому вигляді правило містить більше членів, ніж допустимо ({0})
lists are nested deeper than a matrix:
  ru: списки вложены глубже, чем в матрице
  uk: списки вкладено глибше, ніж у матриці
"{quoted} is not {message}{tail}":
  ru: "{0} не подходит: ожидается {1}{2}"
  uk: "{0} не підходить: очікується {1}{2}"
each part of `{word}`:
  ru: каждая часть `{0}`
  uk: кожна частина `{0}`
the two sides of {quoted}:
  ru: обе части {0}
  uk: обидві частини {0}
"{quoted} cannot compare {message}":
  ru: знак {0} неприменим, если операнд — {1}
  uk: знак {0} незастосовний, якщо операнд — {1}
"`in` needs one value on its left and a list on its right":
  ru: слева от `in` нужно одно значение, а справа — список
  uk: ліворуч від `in` потрібне одне значення, а праворуч — список
the two sides of `in`:
  ru: обе части `in`
  uk: обидві частини `in`
"'-' needs a number, not {message}":
  ru: для знака «-» нужно число, а не {0}
  uk: для знака «-» потрібне число, а не {0}
the condition of `if`:
  ru: условие `if`
  uk: умова `if`
"`then` and `else`":
  ru: "`then` и `else`"
  uk: "`then` та `else`"
the items of a list:
  ru: значения списка
  uk: значення списку
only a list has items, not {message}:
  ru: по индексу читается только список, а не {0}
  uk: за індексом читається лише список, а не {0}
an index:
  ru: индекс
  uk: індекс
a generator belongs inside [ ] or inside one of {text}:
  ru: генератор должен стоять в [ ] или в одной из функций {0}
  uk: генератор має стояти в [ ] або в одній із функцій {0}
stated() takes the name of one attribute:
  ru: stated() принимает имя одного параметра
  uk: stated() приймає назву одного параметра
restated() takes the names of attributes:
  ru: restated() принимает имена параметров
  uk: restated() приймає назви параметрів
as_stated() takes the name of one attribute:
  ru: as_stated() принимает имя одного параметра
  uk: as_stated() приймає назву одного параметра
unknown function {quoted}{tail}:
  ru: неизвестная функция {0}{1}
  uk: невідома функція {0}{1}
"{message} do not match: {message} and a number":
  ru: "{0} не согласуются: {1} и число"
  uk: "{0} не узгоджуються: {1} і число"
"{message} do not match: {message} and {message}":
  ru: "{0} не согласуются: {1} и {2}"
  uk: "{0} не узгоджуються: {1} і {2}"
"{word} needs numbers, not {message}":
  ru: для {0} нужны числа, а не {1}
  uk: для {0} потрібні числа, а не {1}
a list and a matrix cannot be combined item by item:
  ru: список и матрицу нельзя сочетать поэлементно
  uk: список і матрицю не можна поєднувати поелементно
an exponent must be a plain number, and a constant if the base has a dimension:
  ru: показатель степени должен быть безразмерным, а при размерном основании — постоянным
  uk: показник степеня має бути безрозмірним, а за розмірної основи — сталим
"{word} needs conditions or elements, not {message}":
  ru: для {0} нужны условия или элементы, а не {1}
  uk: для {0} потрібні умови або елементи, а не {1}
the arguments of {word}:
  ru: аргументы {0}
  uk: аргументи {0}
"{word} takes {either} argument(s), not {number}":
  ru: число аргументов {0} должно быть {1}, а не {2}
  uk: кількість аргументів {0} має бути {1}, а не {2}
argument {number} of {word}:
  ru: аргумент {0} функции {1}
  uk: аргумент {0} функції {1}
"{word} needs {message}":
  ru: для {0} требуется {1}
  uk: "для {0} потрібно: {1}"
a list:
  ru: список
  uk: список
a single number:
  ru: одно число
  uk: одне число
size needs a list:
  ru: для size нужен список
  uk: для size потрібен список
the argument of {word}:
  ru: аргумент {0}
  uk: аргумент {0}
the diameter:
  ru: диаметр
  uk: діаметр
the second argument of interpolate:
  ru: второй аргумент interpolate
  uk: другий аргумент interpolate
the third argument of interpolate must be a list:
  ru: третий аргумент interpolate должен быть списком
  uk: третій аргумент interpolate має бути списком
; write == to compare:
  ru: ; для сравнения пишите ==
  uk: ; для порівняння пишіть ==
cannot read {quoted}{tail}:
  ru: не удалось разобрать {0}{1}
  uk: не вдалося розібрати {0}{1}
an operator or the end:
  ru: оператор или конец выражения
  uk: оператор або кінець виразу
a name:
  ru: имя
  uk: назва
a value:
  ru: значение
  uk: значення
the end:
  ru: конец выражения
  uk: кінець виразу
expected {foreign}, found {foreign}:
  ru: ожидается {0}, а стоит {1}
  uk: очікується {0}, а стоїть {1}
the expression is nested deeper than the limit of {number}:
  ru: вложенность выражения больше допустимой ({0})
  uk: вкладеність виразу більша за допустиму ({0})
the expression is longer than the limit of {number} characters:
  ru: знаков в выражении больше допустимого ({0})
  uk: знаків у виразі більше за допустиме ({0})
the expression is nested too deeply:
  ru: слишком глубокая вложенность выражения
  uk: надто глибока вкладеність виразу
"{message} must be {message}, but is {message}":
  ru: "{0}: ожидается {1}, а задано: {2}"
  uk: "{0}: очікується {1}, а задано: {2}"
