# The building file: its keys, elements and references.
"no norm is chosen; add `norms: [...]` to the file or pass --norm, from: {text}":
  ru: "не выбрана норма; добавьте в файл `norms: [...]` или укажите --norm; есть: {0}"
  uk: "не вибрано норму; додайте у файл `norms: [...]` або вкажіть --norm; є: {0}"
only a building file can name a drawing or hold a traced plan; pass the file, with `settings`:
  ru: ссылаться на чертёж или содержать обведённый план может только файл здания; передайте файл и `settings`
  uk: посилатися на креслення чи містити обведений план може лише файл будівлі; передайте файл і `settings`
a building file is a mapping with keys such as `site` and `buildings`:
  ru: файл здания состоит из разделов вроде `site` и `buildings`
  uk: файл будівлі складається з розділів на зразок `site` і `buildings`
"`drawing` must be a file name, or a mapping with `file` and options":
  ru: в `drawing` нужно имя файла либо `file` с параметрами
  uk: у `drawing` потрібна назва файла або `file` з параметрами
a building file cannot name a program; use --dwg-converter:
  ru: в файле здания нельзя указывать программу; используйте --dwg-converter
  uk: у файлі будівлі не можна вказувати програму; скористайтеся --dwg-converter
"`extends` must be the name of a workbook or a CSV file":
  ru: в `extends` нужно имя книги или файла CSV
  uk: у `extends` потрібна назва книги або файла CSV
expected a list of [x, y] points in metres:
  ru: нужен список точек [x, y] в метрах
  uk: потрібен список точок [x, y] у метрах
"; it belongs to: {kinds}":
  ru: "; он есть у элементов: {0}"
  uk: "; він є в елементів: {0}"
a {kind} has no such key{tail}:
  ru: у элемента «{0}» нет такого параметра{1}
  uk: елемент «{0}» не має такого параметра{1}
a {kind} has no list {quoted}{tail}:
  ru: у элемента «{0}» нет списка {1}{2}
  uk: елемент «{0}» не має списку {1}{2}
it is also stated as {word}:
  ru: это значение уже задано как {0}
  uk: це значення вже задано як {0}
" at {text}":
  ru: " ({0})"
  uk: " ({0})"
the id {quoted} is already used by a {kind}{tail}:
  ru: обозначение {0} уже занято элементом «{1}»{2}
  uk: позначення {0} уже має елемент «{1}»{2}
this {kind} needs an `id`, a text that is unique in the file:
  ru: элементу «{0}» нужно обозначение `id`, не повторяющееся в файле
  uk: елементу «{0}» потрібне позначення `id`, що не повторюється у файлі
"{word} must be a list of elements, each written as `- id: ...`":
  ru: "в {0} нужен список элементов, каждый в виде `- id: ...`"
  uk: "у {0} потрібен список елементів, кожен у вигляді `- id: ...`"
is a {kind}, not a {kind}:
  ru: — это «{0}», а не «{1}»
  uk: — це «{0}», а не «{1}»
is not the id of any {kind}:
  ru: — нет элемента «{0}» с таким обозначением
  uk: — немає елемента «{0}» з таким позначенням
"{word} must be a list of texts":
  ru: в {0} нужен список текстов
  uk: у {0} потрібен список текстів
"an axis needs a label and two points in metres: {label: A, start: [0, 0], end: [18, 0]}":
  ru: "для оси нужны марка и две точки в метрах: {label: А, start: [0, 0], end: [18, 0]}"
  uk: "для осі потрібні марка й дві точки в метрах: {label: А, start: [0, 0], end: [18, 0]}"
"write origins as [{building: B1, at: [0, 0, 0], turn: 0}]":
  ru: "origins задаётся так: [{building: B1, at: [0, 0, 0], turn: 0}]"
  uk: "origins задають так: [{building: B1, at: [0, 0, 0], turn: 0}]"
; it belongs under `{word}`:
  ru: ; его место в разделе `{0}`
  uk: ; його місце в розділі `{0}`
unknown key {quoted}{tail}:
  ru: неизвестный ключ {0}{1}
  uk: невідомий ключ {0}{1}
format {text} is not known; this release reads format {number}:
  ru: формат {0} неизвестен; эта версия читает формат {1}
  uk: формат {0} невідомий; ця версія читає формат {1}
"{word} must be a mapping, such as {seismicity: 8}":
  ru: "в {0} нужны пары «ключ: значение», например {seismicity: 8}"
  uk: "у {0} потрібні пари «ключ: значення», наприклад {seismicity: 8}"
"{word} derives no fact {quoted}{tail}":
  ru: норма {0} не выводит величину {1}{2}
  uk: норма {0} не виводить величини {1}{2}
each norm has its own {word}; write {either}:
  ru: величина {0} у каждой нормы своя; напишите {1}
  uk: величина {0} у кожної норми своя; напишіть {1}
"{word} belongs to a {kinds}, not to a {kind}":
  ru: "{0} относится к элементу {1}, а не «{2}»"
  uk: "{0} стосується елемента {1}, а не «{2}»"
this states more than the limit of {number} values:
  ru: здесь задано больше значений, чем допустимо ({0})
  uk: тут задано більше значень, ніж допустимо ({0})
no element has the id or kind {quoted}{tail}:
  ru: нет элемента с обозначением или видом {0}{1}
  uk: немає елемента з позначенням чи видом {0}{1}
"`elements` must map each id or kind to its facts: W1: {load_bearing: no}":
  ru: "в `elements` после каждого обозначения или вида нужны его данные: W1: {load_bearing: no}"
  uk: "в `elements` після кожного позначення чи виду потрібні його дані: W1: {load_bearing: no}"
"say whose it is: {either}":
  ru: "уточните, к чему это относится: {0}"
  uk: "уточніть, чого це стосується: {0}"
no element in the file has such an attribute{tail}:
  ru: ни у одного элемента в файле нет такого параметра{0}
  uk: жоден елемент у файлі не має такого параметра{0}
"{quoted} is not in the list{tail} If it is not listed, state the figure instead":
  ru: "{0} нет в списке{1} Если пункта в списке нет, задайте значение числом"
  uk: "{0} немає в списку{1} Якщо пункту в списку немає, задайте значення числом"
"{quoted} is not listed under {quoted}, only under: {text}":
  ru: "{0} не значится в регионе {1}, есть только в: {2}"
  uk: "{0} не значиться в регіоні {1}, є лише в: {2}"
"{quoted} is listed more than once; give its {word}: {text}":
  ru: "{0} встречается в списке несколько раз; уточните `{1}`: {2}"
  uk: "{0} трапляється в списку кілька разів; уточніть `{1}`: {2}"
; the norms are {text}:
  ru: "; есть нормы: {0}"
  uk: "; є норми: {0}"
unknown norm {quoted}{tail}:
  ru: неизвестная норма {0}{1}
  uk: невідома норма {0}{1}
