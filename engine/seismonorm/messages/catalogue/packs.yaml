# Rule packs: their files, vocabulary, amendments and examples.
"rule {word}: {message}":
  ru: "правило {0}: {1}"
  uk: "правило {0}: {1}"
"table {word}: {message}":
  ru: "таблица {0}: {1}"
  uk: "таблиця {0}: {1}"
; if it is the rest of a text with a comma, quote that text:
  ru: ; если это продолжение текста с запятой, возьмите текст в кавычки
  uk: ; якщо це продовження тексту з комою, візьміть текст у лапки
no {word} in this folder or in its subfolders:
  ru: ни в этой папке, ни во вложенных нет {0}
  uk: ні в цій теці, ні у вкладених немає {0}
examples must be a list of mappings:
  ru: "в examples нужен список примеров из пар «ключ: значение»"
  uk: "в examples потрібен список прикладів із пар «ключ: значення»"
"`scope` can only be `own`":
  ru: "`scope` может быть только `own`"
  uk: "`scope` може бути лише `own`"
"it has no example with just these facts: {text}":
  ru: "нет примера именно с такими данными: {0}"
  uk: "немає прикладу саме з такими даними: {0}"
it has no row {quoted} to remove{tail}:
  ru: нет строки {0}, которую нужно удалить{1}
  uk: немає рядка {0}, який треба видалити{1}
norm.yaml lists no amendment {quoted}:
  ru: в norm.yaml не указано изменение {0}
  uk: у norm.yaml не вказано зміни {0}
say by which `amendment`:
  ru: укажите в `amendment`, каким изменением это внесено
  uk: вкажіть в `amendment`, якою зміною це внесено
"{word} has no such rule left to amend{tail}":
  ru: в {0} не осталось такого правила, чтобы его изменить{1}
  uk: у {0} не залишилося такого правила, щоб його змінити{1}
"{word} has no such table left to amend{tail}":
  ru: в {0} не осталось такой таблицы, чтобы её изменить{1}
  uk: у {0} не залишилося такої таблиці, щоб її змінити{1}
"{word} has no such clause, so it needs a `title`":
  ru: в {0} такого пункта нет, поэтому нужен `title`
  uk: у {0} такого пункту немає, тому потрібен `title`
it needs `rules`, or `informative` to say why it has none:
  ru: нужны `rules` либо `informative` с объяснением, почему правил нет
  uk: потрібні `rules` або `informative` із поясненням, чому правил немає
"`{word}` needs `amends` in norm.yaml":
  ru: для `{0}` нужен ключ `amends` в norm.yaml
  uk: для `{0}` потрібен ключ `amends` у norm.yaml
there is no other pack {quoted} to amend{tail}:
  ru: нет другого пакета {0}, который можно изменить{1}
  uk: немає іншого пакета {0}, який можна змінити{1}
"packs amend each other: {text}":
  ru: "пакеты изменяют друг друга: {0}"
  uk: "пакети змінюють один одного: {0}"
"{word} inherits this rule, whose {quoted} is also a name in your rules; rename yours":
  ru: "{0} наследует это правило, а имя {1} из него есть и в ваших правилах; переименуйте своё"
  uk: "{0} успадковує це правило, а назва {1} з нього є й у ваших правилах; перейменуйте свою"
rule {word} overrides itself, through a cycle of `overrides`:
  ru: правило {0} отменяет само себя по цепочке `overrides`
  uk: правило {0} скасовує саме себе через ланцюжок `overrides`
"rules {word} and {word} both derive {word}, and conflict: give them `when` that exclude each other, or let one say `overrides`":
  ru: "правила {0} и {1} выводят одну величину {2} и конфликтуют: задайте им взаимоисключающие `when` или укажите в одном `overrides`"
  uk: "правила {0} і {1} виводять одну величину {2} і конфліктують: задайте їм взаємовиключні `when` або вкажіть в одному `overrides`"
"a cycle of derived facts: {text}":
  ru: "величины выводятся друг из друга по кругу: {0}"
  uk: "величини виводяться одна з одної по колу: {0}"
"{word} ends a chain of more than the limit of {number} derived facts":
  ru: цепочка вывода величины {0} длиннее допустимого ({1})
  uk: ланцюжок виведення величини {0} довший за допустиме ({1})
the values of {word}:
  ru: значения {0}
  uk: значення {0}
"rule {word}: give the fact a `type` or a `unit`":
  ru: "правило {0}: задайте величине `type` или `unit`"
  uk: "правило {0}: задайте величині `type` або `unit`"
"{word} is {message} for a {kind}; one name has one type":
  ru: "{0} у элемента «{2}» — {1}; у одного имени один тип"
  uk: "{0} в елемента «{2}» — {1}; одна назва має один тип"
an exception:
  ru: исключение
  uk: виняток
"rule {word}: unknown kind {quoted}{tail}":
  ru: "правило {0}: неизвестный вид элемента {1}{2}"
  uk: "правило {0}: невідомий вид елемента {1}{2}"
"rule {word}: no rule {quoted} derives {word}{tail}":
  ru: "правило {0}: нет правила {1}, выводящего {2}{3}"
  uk: "правило {0}: немає правила {1}, що виводить {2}{3}"
"`{word}` belongs to a {word} rule":
  ru: "`{0}` допускается только в правиле вида {1}"
  uk: "`{0}` допускається лише в правилі виду {1}"
"`defect` and `remedy` belong to a check or a review rule":
  ru: "`defect` и `remedy` допускаются только в проверке или в вопросе инженеру"
  uk: "`defect` і `remedy` допускаються лише в перевірці або в питанні до інженера"
clause {text} needs `rules`, or `informative` to say why it has none:
  ru: пункту {0} нужны `rules` либо `informative` с объяснением, почему правил нет
  uk: пункту {0} потрібні `rules` або `informative` із поясненням, чому правил немає
table {quoted} is already declared at {text}:
  ru: таблица {0} уже объявлена в {1}
  uk: таблицю {0} вже оголошено в {1}
the id must be the folder's name, {quoted}:
  ru: "id должен совпадать с именем папки: {0}"
  uk: "id має збігатися з назвою теки: {0}"
the rule id {quoted} is already used at {text}:
  ru: обозначение правила {0} уже использовано в {1}
  uk: позначення правила {0} вже використано в {1}
"`{word}` has no figure {{text}}; use {actual} or {limit}":
  ru: в `{0}` не бывает значения {{1}}; используйте {actual} или {limit}
  uk: у `{0}` не буває значення {{1}}; використовуйте {actual} або {limit}
"`{word}` has a stray bracket; square brackets must hold {actual} or {limit}":
  ru: в `{0}` лишняя скобка; в квадратных скобках должно быть {actual} или {limit}
  uk: у `{0}` зайва дужка; у квадратних дужках має бути {actual} або {limit}
a {word} has no unit:
  ru: у типа {0} не бывает единицы измерения
  uk: тип {0} не має одиниці вимірювання
only a single integer has `meanings`:
  ru: "`meanings` бывает только у одиночного целого числа"
  uk: "`meanings` буває лише в одиничного цілого числа"
a reference needs `to`, the kind that it points to:
  ru: ссылке нужен `to` — вид элемента, на который она указывает
  uk: посиланню потрібен `to` — вид елемента, на який воно вказує
a choice needs `choices`:
  ru: для выбора нужен список `choices`
  uk: для вибору потрібен список `choices`
"`meanings` must explain each value from `min` to `max`":
  ru: в `meanings` нужно пояснить каждое значение от `min` до `max`
  uk: у `meanings` треба пояснити кожне значення від `min` до `max`
this name is reserved:
  ru: это имя зарезервировано
  uk: цю назву зарезервовано
a measurement never has a default; only a yes or no, or a choice, may:
  ru: у измеряемой величины не бывает значения по умолчанию; оно возможно только у «да/нет» и у выбора
  uk: вимірювана величина не має типового значення; воно можливе лише для «так/ні» та вибору
kind {quoted} is already declared at {text}:
  ru: вид элемента {0} уже объявлен в {1}
  uk: вид елемента {0} вже оголошено в {1}
kind {quoted} needs `in` and `list`:
  ru: виду элемента {0} нужны `in` и `list`
  uk: виду елемента {0} потрібні `in` і `list`
the list {quoted} already holds {word}:
  ru: список {0} уже занят видом {1}
  uk: список {0} уже зайнято видом {1}
"{quoted} is no kind under the site{tail}":
  ru: на площадке нет вида элементов {0}{1}
  uk: на майданчику немає виду елементів {0}{1}
unknown kind {quoted}{tail}:
  ru: неизвестный вид элемента {0}{1}
  uk: невідомий вид елемента {0}{1}
already declared at {text}:
  ru: уже объявлено в {0}
  uk: уже оголошено в {0}
this is the name of a list of elements:
  ru: это имя списка элементов
  uk: це назва списку елементів
expected_if needs an attribute of {word} that defaults to false and is not inherited:
  ru: для expected_if нужен ненаследуемый параметр {0} со значением false по умолчанию
  uk: для expected_if потрібен неуспадковуваний параметр {0} із типовим значенням false
"{word}.{word} is already inherited from {word} ({text})":
  ru: "{0}.{1} уже наследуется от {2} ({3})"
  uk: "{0}.{1} уже успадковується від {2} ({3})"
expected not_applicable, but `when` is not false:
  ru: ожидалось not_applicable, но условие `when` не ложно
  uk: очікувалося not_applicable, але умова `when` не хибна
expected {text}, got {text}:
  ru: ожидалось {0}, получено {1}
  uk: очікувалося {0}, отримано {1}
"`expect` must be one of {text}":
  ru: "в `expect` нужно одно из значений: {0}"
  uk: "в `expect` потрібне одне зі значень: {0}"
expected a limit, but no comparison decides the verdict:
  ru: ожидался предел, но вывод не определяется сравнением
  uk: очікувалася межа, але висновок не визначається порівнянням
expected the limit {text}, got {text}:
  ru: ожидался предел {0}, получен {1}
  uk: очікувалася межа {0}, отримано {1}
"no example notices {message} in: {text}":
  ru: "ни один пример не замечает изменения ({0}) в: {1}"
  uk: "жоден приклад не помічає зміни ({0}) у: {1}"
the opposite test:
  ru: обратное условие
  uk: протилежна умова
"{word} turned into {word}":
  ru: "{0} заменено на {1}"
  uk: "{0} замінено на {1}"
a higher figure:
  ru: большее значение
  uk: більше значення
a lower figure:
  ru: меньшее значение
  uk: менше значення
no example reads row {quoted} of table {word}:
  ru: ни один пример не читает строку {0} таблицы {1}
  uk: жоден приклад не читає рядка {0} таблиці {1}
"{quoted} is no fact of a {kind} or of its ancestors{tail}":
  ru: "{0} нет ни у элемента «{1}», ни у вышестоящих{2}"
  uk: "{0} немає ні в елемента «{1}», ні у вищих{2}"
"`on` must be one of {text}":
  ru: "в `on` нужно одно из значений: {0}"
  uk: "в `on` потрібне одне зі значень: {0}"
rule {word} has no example:
  ru: у правила {0} нет примера
  uk: правило {0} не має прикладу
"rule {word}: an example cannot be run: {foreign}":
  ru: "правило {0}: не удалось выполнить пример: {1}"
  uk: "правило {0}: не вдалося виконати приклад: {1}"
"{word}: {number} rules, {number} examples, {number} failed":
  ru: "{0}: правил: {1}, примеров: {2}, с ошибкой: {3}"
  uk: "{0}: правил: {1}, прикладів: {2}, з помилкою: {3}"
no file with rules matches --only {either}:
  ru: ни один файл с правилами не подходит под --only {0}
  uk: жоден файл із правилами не відповідає --only {0}
