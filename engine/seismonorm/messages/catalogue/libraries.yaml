# What click, PyYAML, json, jsonschema and the operating system say. Anything else of theirs stays English.
Missing command.:
  ru: не указана команда
  uk: не вказано команду
Missing argument {quoted}.:
  ru: не указан аргумент {0}
  uk: не вказано аргумент {0}
Missing option {foreign}.:
  ru: не указан параметр {0}
  uk: не вказано параметр {0}
"{quoted} / {quoted}":
  ru: "{0} / {1}"
  uk: "{0} / {1}"
No such command {quoted}.{tail}:
  ru: нет команды {0}{1}
  uk: немає команди {0}{1}
No such option {quoted}.{tail}:
  ru: нет параметра {0}{1}
  uk: немає параметра {0}{1}
"No such option: {word}{tail}":
  ru: нет параметра {0}{1}
  uk: немає параметра {0}{1}
" Did you mean {foreign}?":
  ru: ; может быть, {0}?
  uk: ; можливо, {0}?
" (Possible options: {text})":
  ru: "; может быть, один из этих: {0}?"
  uk: "; можливо, один із цих: {0}?"
Got unexpected extra argument ({text}):
  ru: "лишний аргумент: {0}"
  uk: "зайвий аргумент: {0}"
Got unexpected extra arguments ({text}):
  ru: "лишние аргументы: {0}"
  uk: "зайві аргументи: {0}"
"Invalid value for {foreign}: {foreign}":
  ru: "недопустимое значение {0}: {1}"
  uk: "недопустиме значення {0}: {1}"
"Invalid value: {foreign}":
  ru: "недопустимое значение: {0}"
  uk: "недопустиме значення: {0}"
"{word} is not in the range {text}.":
  ru: "{0} вне диапазона {1}"
  uk: "{0} поза діапазоном {1}"
"{quoted} is not a valid integer{text}.":
  ru: "{0} — не целое число"
  uk: "{0} — не ціле число"
"{quoted} is not a valid float{text}.":
  ru: "{0} — не число"
  uk: "{0} — не число"
Directory {quoted} is a file.:
  ru: "{0} — файл, а нужна папка"
  uk: "{0} — файл, а потрібна тека"
File {quoted} is a directory.:
  ru: "{0} — папка, а нужен файл"
  uk: "{0} — тека, а потрібен файл"
"{word} {quoted} does not exist.":
  ru: "{1} не существует"
  uk: "{1} не існує"
"{word} {quoted} is not readable.":
  ru: нет права читать {1}
  uk: немає права читати {1}
Option {quoted} does not take a value.:
  ru: параметр {0} задаётся без значения
  uk: параметр {0} задають без значення
Option {quoted} requires an argument.:
  ru: для параметра {0} нужно значение
  uk: для параметра {0} потрібне значення
Option {quoted} requires {number} arguments.:
  ru: "для параметра {0} нужно значений: {1}"
  uk: "для параметра {0} потрібно значень: {1}"
Argument {quoted} takes {number} values.:
  ru: "для аргумента {0} нужно значений: {1}"
  uk: "для аргументу {0} потрібно значень: {1}"
No such file or directory:
  ru: нет такого файла или папки
  uk: немає такого файла чи теки
Permission denied:
  ru: нет прав доступа
  uk: немає прав доступу
Operation not permitted:
  ru: действие не разрешено
  uk: дію не дозволено
Is a directory:
  ru: это папка
  uk: це тека
Not a directory:
  ru: в пути вместо папки стоит файл
  uk: у шляху замість теки стоїть файл
File exists:
  ru: такой файл уже есть
  uk: такий файл уже є
File name too long:
  ru: слишком длинное имя файла
  uk: задовга назва файла
No space left on device:
  ru: на диске нет места
  uk: на диску немає місця
Read-only file system:
  ru: диск доступен только для чтения
  uk: диск доступний лише для читання
Too many levels of symbolic links:
  ru: слишком длинная цепочка ссылок
  uk: задовгий ланцюжок посилань
Address already in use{text}:
  ru: он уже занят
  uk: його вже зайнято
File is not a zip file:
  ru: файл не является архивом ZIP
  uk: файл не є архівом ZIP
float division by zero:
  ru: деление на ноль
  uk: ділення на нуль
math domain error:
  ru: аргумент вне области определения функции
  uk: аргумент поза областю визначення функції
mapping values are not allowed in this context:
  ru: здесь не может стоять двоеточие; проверьте отступ или возьмите текст в кавычки
  uk: тут не може стояти двокрапка; перевірте відступ або візьміть текст у лапки
mapping keys are not allowed in this context:
  ru: здесь не может стоять ключ
  uk: тут не може стояти ключ
block sequence entries are not allowed in this context:
  ru: здесь не может начинаться список
  uk: тут не може починатися список
did not find expected key:
  ru: ожидается ключ; проверьте отступы
  uk: очікується ключ; перевірте відступи
did not find expected node content:
  ru: ожидается значение
  uk: очікується значення
did not find expected {quoted} or {quoted}:
  ru: ожидается {0} или {1}
  uk: очікується {0} або {1}
did not find expected '-' indicator:
  ru: ожидается «-»; проверьте отступы
  uk: очікується «-»; перевірте відступи
did not find expected <document start>:
  ru: лишний текст после конца документа
  uk: зайвий текст після кінця документа
did not find expected alphabetic or numeric character:
  ru: ожидается буква или цифра
  uk: очікується літера або цифра
did not find expected comment or line break:
  ru: ожидается конец строки; возьмите значение в кавычки
  uk: очікується кінець рядка; візьміть значення в лапки
did not find expected hexdecimal number:
  ru: ожидается шестнадцатеричное число
  uk: очікується шістнадцяткове число
could not find expected ':':
  ru: не хватает двоеточия
  uk: бракує двокрапки
found character that cannot start any token:
  ru: с этого знака не может начинаться значение
  uk: із цього знака не може починатися значення
found unexpected end of stream:
  ru: файл неожиданно закончился
  uk: файл несподівано закінчився
found unexpected ':':
  ru: лишнее двоеточие
  uk: зайва двокрапка
found unknown escape character:
  ru: недопустимый знак после обратной косой черты
  uk: недопустимий знак після зворотної скісної риски
found a tab character that violates indentation:
  ru: в отступе стоит табуляция
  uk: у відступі стоїть табуляція
control characters are not allowed:
  ru: управляющие символы недопустимы
  uk: керівні символи недопустимі
while parsing a block mapping:
  ru: в разделе
  uk: у розділі
while parsing a block collection:
  ru: в списке
  uk: у списку
while parsing a block node:
  ru: в значении
  uk: у значенні
while parsing a flow mapping:
  ru: в фигурных скобках
  uk: у фігурних дужках
while parsing a flow sequence:
  ru: в квадратных скобках
  uk: у квадратних дужках
while parsing a flow node:
  ru: в скобках
  uk: у дужках
while parsing a quoted scalar:
  ru: в кавычках
  uk: у лапках
while scanning a quoted scalar:
  ru: в кавычках
  uk: у лапках
while scanning a simple key:
  ru: в ключе
  uk: у ключі
while scanning a plain scalar:
  ru: в значении
  uk: у значенні
while scanning a block scalar:
  ru: в многострочном тексте
  uk: у багаторядковому тексті
while scanning an alias:
  ru: в ссылке
  uk: у посиланні
while scanning an anchor:
  ru: в якоре
  uk: у якорі
while scanning for the next token:
  ru: в тексте
  uk: у тексті
Expecting value:
  ru: ожидается значение
  uk: очікується значення
Expecting {quoted} delimiter:
  ru: ожидается {0}
  uk: очікується {0}
Expecting property name enclosed in double quotes:
  ru: ожидается ключ в двойных кавычках
  uk: очікується ключ у подвійних лапках
Extra data:
  ru: лишний текст после конца
  uk: зайвий текст після кінця
Unterminated string starting{text}:
  ru: не закрыта кавычка
  uk: не закрито лапки
Invalid control character{text}:
  ru: недопустимый управляющий символ
  uk: недопустимий керівний символ
Invalid \{text}escape:
  ru: недопустимая запись после обратной косой черты
  uk: недопустимий запис після зворотної скісної риски
Illegal trailing comma before end of {word}:
  ru: лишняя запятая перед скобкой
  uk: зайва кома перед дужкою
unexpected end of data:
  ru: данные неожиданно закончились
  uk: дані несподівано закінчилися
"the file: {message}":
  ru: "файл: {0}"
  uk: "файл: {0}"
"{quoted} is a required property":
  ru: не задан обязательный ключ {0}
  uk: не задано обов'язковий ключ {0}
"{quoted} is a dependency of {quoted}":
  ru: ключ {0} обязателен вместе с {1}
  uk: ключ {0} обов'язковий разом із {1}
"{word}: {text} is not of type {text}":
  ru: "{0}: значение {1} должно иметь тип {2}"
  uk: "{0}: значення {1} повинно мати тип {2}"
"{word}: {text} is not one of [{text}]":
  ru: "{0}: {1} нет среди допустимых значений: {2}"
  uk: "{0}: {1} немає серед допустимих значень: {2}"
"{quoted} does not match {quoted}":
  ru: "{0} не соответствует образцу {1}"
  uk: "{0} не відповідає зразку {1}"
"{word}: {text} is not valid under any of the given schemas":
  ru: "{0}: значение {1} не подходит ни под одну из допустимых форм"
  uk: "{0}: значення {1} не відповідає жодній із допустимих форм"
"{word} should be non-empty":
  ru: значение {0} не должно быть пустым
  uk: значення {0} не повинно бути порожнім
"{word}: {text} does not have enough properties":
  ru: "{0}: в {1} не хватает ключей"
  uk: "{0}: у {1} бракує ключів"
"{word}: {text} is too short":
  ru: "{0}: значение {1} слишком короткое"
  uk: "{0}: значення {1} закоротке"
"{word}: {text} is too long":
  ru: "{0}: значение {1} слишком длинное"
  uk: "{0}: значення {1} задовге"
"the file: {text} is not of type 'object'":
  ru: "файл должен состоять из пар «ключ: значение», а не из {0}"
  uk: "файл має складатися з пар «ключ: значення», а не з {0}"
a table has either `rows` or `file`:
  ru: в таблице должно быть либо `rows`, либо `file`
  uk: у таблиці має бути або `rows`, або `file`
a rule has exactly one of `require`, `derive` and `review`:
  ru: в правиле должен быть ровно один из ключей `require`, `derive` и `review`
  uk: у правилі має бути рівно один із ключів `require`, `derive` та `review`
"Usage: ":
  ru: "Вызов: "
  uk: "Виклик: "
Options:
  ru: Параметры
  uk: Параметри
Commands:
  ru: Команды
  uk: Команди
Show this message and exit.:
  ru: Показать эту справку.
  uk: Показати цю довідку.
Show the version and exit.:
  ru: Показать версию.
  uk: Показати версію.
"default: {text}":
  ru: "по умолчанию: {0}"
  uk: "типово: {0}"
required:
  ru: обязательно
  uk: обов'язково
"{quoted}, {message}":
  ru: "{0}, {1}"
  uk: "{0}, {1}"
" (Did you mean one of: {foreign}?)":
  ru: "; может быть, один из этих: {0}?"
  uk: "; можливо, один із цих: {0}?"
"{quoted} is not one of {message}.":
  ru: "{0} нет среди значений {1}"
  uk: "{0} немає серед значень {1}"
exceeded maximum nesting depth:
  ru: слишком глубокая вложенность
  uk: надто глибока вкладеність
while increasing flow level:
  ru: в скобках
  uk: у дужках
math range error:
  ru: результат слишком велик
  uk: результат завеликий
Stream has ended unexpectedly:
  ru: файл оборван или повреждён
  uk: файл обірвано або пошкоджено
Invalid group code {text} at line {number}.:
  ru: недопустимый групповой код {0} в строке {1}
  uk: недопустимий груповий код {0} у рядку {1}
image file is truncated{text}:
  ru: файл оборван
  uk: файл обірвано
