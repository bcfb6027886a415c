# How messages are joined. The source puts these together from pieces, so no one string of it matches.
"{kind} {text}: {attribute}: {message}":
  ru: "{0} {1}: {2}: {3}"
  uk: "{0} {1}: {2}: {3}"
"{kind} {text}: {message}":
  ru: "{0} {1}: {2}"
  uk: "{0} {1}: {2}"
"{kind} {text}: {attribute}: {quoted} {message}{tail}":
  ru: "{0} {1}: {2}: {3} {4}{5}"
  uk: "{0} {1}: {2}: {3} {4}{5}"
"{text}: {message}":
  ru: "{0}: {1}"
  uk: "{0}: {1}"
"{message}; {message}":
  ru: "{0}; {1}"
  uk: "{0}; {1}"
"{message}{tail}":
  ru: "{0}{1}"
  uk: "{0}{1}"
"{quoted}":
  ru: "{0}"
  uk: "{0}"
.:
  ru: .
  uk: .
"{quoted} has the wrong dimension; use a unit like {unit}":
  ru: "{0}: не та размерность; нужна единица вроде «{1}»"
  uk: "{0}: не та розмірність; потрібна одиниця на зразок «{1}»"
"{quoted} has the wrong dimension; give a plain number":
  ru: "{0}: не та размерность; нужно число без единицы"
  uk: "{0}: не та розмірність; потрібне число без одиниці"
a list, each item {message}:
  ru: список, где каждое значение — {0}
  uk: список, де кожне значення — {0}
a matrix, each item {message}:
  ru: матрица, где каждое значение — {0}
  uk: матриця, де кожне значення — {0}
"`{word}` cannot stand beside `{word}`":
  ru: "`{0}` нельзя задавать вместе с `{1}`"
  uk: "`{0}` не можна задавати разом із `{1}`"
"`{word}` needs `{word}`":
  ru: для `{0}` нужен ключ `{1}`
  uk: для `{0}` потрібен ключ `{1}`
"{number} {word} {number} has no value":
  ru: выражение {0} {1} {2} не определено
  uk: вираз {0} {1} {2} не визначено
"{number} {word} {number} is too large":
  ru: результат {0} {1} {2} слишком велик
  uk: результат {0} {1} {2} завеликий
"lists of unequal length: {number} and {number} items":
  ru: "списки разной длины: {0} и {1}"
  uk: "списки різної довжини: {0} і {1}"
expected a plain whole number from {number} to {number}:
  ru: нужно целое число без единицы от {0} до {1}
  uk: потрібне ціле число без одиниці від {0} до {1}
expected a plain number from {number} to {number}:
  ru: нужно число без единицы от {0} до {1}
  uk: потрібне число без одиниці від {0} до {1}
"{message}: {number}, {message}":
  ru: "{0}: {1}, {2}"
  uk: "{0}: {1}, {2}"
"{message}: {number}":
  ru: "{0}: {1}"
  uk: "{0}: {1}"
--window {word} (walls about {number} units thick):
  ru: --window {0} (толщина стен около {1} ед.)
  uk: --window {0} (товщина стін близько {1} од.)
--window {word}:
  ru: --window {0}
  uk: --window {0}
--window {word} (walls about {number} units thick) or {foreign}:
  ru: --window {0} (толщина стен около {1} ед.) или {2}
  uk: --window {0} (товщина стін близько {1} од.) або {2}
--window {word} or {foreign}:
  ru: --window {0} или {1}
  uk: --window {0} або {1}
"not valid YAML: {foreign} ({foreign}, from line {number}){tail}":
  ru: "неверная запись YAML: {0} ({1}, начиная со строки {2}){3}"
  uk: "хибний запис YAML: {0} ({1}, починаючи з рядка {2}){3}"
"clause {word}: {message}":
  ru: "пункт {0}: {1}"
  uk: "пункт {0}: {1}"
expected {word}, got a contradiction:
  ru: ожидалось {0}, получено противоречие
  uk: очікувалося {0}, отримано суперечність
expected {word}, got no contradiction:
  ru: ожидалось {0}, но противоречия нет
  uk: очікувалося {0}, але суперечності немає
"{word}: {number} rules, {number} examples, {number} failed; {number} of {number} mutants caught ({number}), {number} table rows unread":
  ru: "{0}: правил: {1}, примеров: {2}, с ошибкой: {3}; замечено изменений: {4} из {5} ({6}), строк таблиц без примера: {7}"
  uk: "{0}: правил: {1}, прикладів: {2}, з помилкою: {3}; помічено змін: {4} із {5} ({6}), рядків таблиць без прикладу: {7}"
"{kind} {text}: {foreign} ({word} clause {text}, rule {word})":
  ru: "{0} {1}: {2} ({3}, п. {4}, правило {5})"
  uk: "{0} {1}: {2} ({3}, п. {4}, правило {5})"
"`{word}` is missing":
  ru: не задано `{0}`
  uk: не задано `{0}`
flexibility rows:
  ru: строки матрицы податливости
  uk: рядки матриці податливості
elevations:
  ru: отметки
  uk: позначки
heights:
  ru: высоты
  uk: висоти
"`{word}`":
  ru: "`{0}`"
  uk: "`{0}`"
"{quoted} is below the least possible value, {number}":
  ru: "{0} меньше наименьшего возможного значения: {1}"
  uk: "{0} менше за найменше можливе значення: {1}"
"{quoted} is above the greatest possible value, {number}":
  ru: "{0} больше наибольшего возможного значения: {1}"
  uk: "{0} більше за найбільше можливе значення: {1}"
"{kind} site: {attribute}: {message}":
  ru: "{0}: {1}: {2}"
  uk: "{0}: {1}: {2}"
