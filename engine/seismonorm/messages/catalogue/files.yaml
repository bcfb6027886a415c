# Reading and writing files, YAML and JSON.
stopped after {number} faults:
  ru: "чтение остановлено; найдено ошибок: {0}"
  uk: "читання зупинено; знайдено помилок: {0}"
; did you mean {either}?:
  ru: ; может быть, {0}?
  uk: ; можливо, {0}?
"cannot read the file: {foreign}":
  ru: "не удалось прочитать файл: {0}"
  uk: "не вдалося прочитати файл: {0}"
"cannot write the file: {foreign}":
  ru: "не удалось записать файл: {0}"
  uk: "не вдалося записати файл: {0}"
"cannot make the folder: {foreign}":
  ru: "не удалось создать папку: {0}"
  uk: "не вдалося створити теку: {0}"
the file is larger than the limit of {number} MiB:
  ru: файл больше допустимых {0} МиБ
  uk: файл більший за допустимі {0} МіБ
the file is {number} MB; the limit is {number} MB:
  ru: размер файла {0} МБ, а допускается не более {1} МБ
  uk: розмір файла {0} МБ, а допускається не більше {1} МБ
the file is empty:
  ru: файл пуст
  uk: файл порожній
the file is in UTF-8 but this line is not; type it again:
  ru: файл записан в UTF-8, а эта строка — нет; наберите её заново
  uk: файл записано в UTF-8, а цей рядок — ні; наберіть його заново
this is not text in UTF-8, UTF-16 or cp1251; save it as UTF-8:
  ru: это не текст в кодировке UTF-8, UTF-16 или cp1251; сохраните файл в UTF-8
  uk: це не текст у кодуванні UTF-8, UTF-16 чи cp1251; збережіть файл в UTF-8
there is not enough memory to read this file:
  ru: не хватает памяти, чтобы прочитать этот файл
  uk: бракує пам'яті, щоб прочитати цей файл
this file holds review decisions; name the building file beside it:
  ru: в этом файле решения проверяющего; укажите файл здания, который лежит рядом
  uk: у цьому файлі рішення перевіряльника; вкажіть файл будівлі, що лежить поруч
"a PDF or a scan has no walls to measure, so trace it: run `seismonorm serve` on its folder, open it under Plan editor, and then check the .traced.yaml file that is saved beside it; or export DXF or IFC":
  ru: "в PDF или скане нет стен, которые можно измерить, поэтому план нужно обвести: запустите `seismonorm serve` в его папке, откройте его в редакторе плана и проверьте сохранённый рядом файл .traced.yaml; либо экспортируйте DXF или IFC"
  uk: "у PDF чи скані немає стін, які можна виміряти, тому план треба обвести: запустіть `seismonorm serve` у його теці, відкрийте його в редакторі плану й перевірте збережений поруч файл .traced.yaml; або експортуйте DXF чи IFC"
a Revit project cannot be read; use File > Export > IFC:
  ru: проект Revit прочитать нельзя; выберите в нём Файл > Экспорт > IFC
  uk: проєкт Revit прочитати не можна; виберіть у ньому Файл > Експорт > IFC
an Archicad project cannot be read; use File > Save As > IFC:
  ru: проект Archicad прочитать нельзя; выберите в нём Файл > Сохранить как > IFC
  uk: проєкт Archicad прочитати не можна; виберіть у ньому Файл > Зберегти як > IFC
the old Excel format cannot be read; save the workbook as .xlsx:
  ru: старый формат Excel не читается; сохраните книгу как .xlsx
  uk: старий формат Excel не читається; збережіть книгу як .xlsx
save the workbook as .xlsx:
  ru: сохраните книгу как .xlsx
  uk: збережіть книгу як .xlsx
"{quoted} is outside the folder that may be read":
  ru: "{0} находится вне папки, разрешённой для чтения"
  uk: "{0} міститься поза текою, дозволеною для читання"
no such file:
  ru: такого файла нет
  uk: такого файла немає
"no such file: {text}":
  ru: "такого файла нет: {0}"
  uk: "такого файла немає: {0}"
"{text} is not a regular file":
  ru: "{0} не является обычным файлом"
  uk: "{0} не є звичайним файлом"
"{quoted} is of no supported type; use {text}":
  ru: тип файла {0} не поддерживается; подходят {1}
  uk: тип файла {0} не підтримується; підходять {1}
the file has more than the limit of {number} elements:
  ru: элементов в файле больше допустимого ({0})
  uk: елементів у файлі більше за допустиме ({0})
the file holds more than the limit of {number} values:
  ru: значений в файле больше допустимого ({0})
  uk: значень у файлі більше за допустиме ({0})
the file holds more than the limit of {number} escapes:
  ru: экранированных символов в файле больше допустимого ({0})
  uk: екранованих символів у файлі більше за допустиме ({0})
the file is empty; `seismonorm init` writes one to start from:
  ru: файл пуст; заготовку создаёт команда `seismonorm init`
  uk: файл порожній; заготовку створює команда `seismonorm init`
"not valid JSON: {foreign} at column {number}":
  ru: "неверная запись JSON: {0}, позиция {1}"
  uk: "хибний запис JSON: {0}, позиція {1}"
nesting is deeper than the limit of {number} levels:
  ru: уровней вложенности больше допустимого ({0})
  uk: рівнів вкладеності більше за допустиме ({0})
this value cannot be changed without changing others; edit the file's text:
  ru: это значение нельзя изменить, не затронув другие; исправьте текст файла
  uk: це значення не можна змінити, не зачепивши інших; виправте текст файла
a second YAML document starts here; keep one per file:
  ru: здесь начинается второй документ YAML; в файле должен быть один
  uk: тут починається другий документ YAML; у файлі має бути один
the alias *{word} has no finished anchor above it:
  ru: для ссылки *{0} выше нет законченного якоря
  uk: для посилання *{0} вище немає завершеного якоря
aliases expand to more than the limit of {number} values:
  ru: ссылки дают больше значений, чем допустимо ({0})
  uk: посилання дають більше значень, ніж допустимо ({0})
a key must be plain text:
  ru: ключ должен быть простым текстом
  uk: ключ має бути простим текстом
"{quoted} is repeated (first on line {number})":
  ru: ключ {0} повторяется (впервые — в строке {1})
  uk: ключ {0} повторюється (уперше — в рядку {1})
"`<<` needs a mapping or a list of mappings":
  ru: "после `<<` нужны пары «ключ: значение» или их список"
  uk: "після `<<` потрібні пари «ключ: значення» або їх список"
"not valid YAML: {foreign}":
  ru: "неверная запись YAML: {0}"
  uk: "хибний запис YAML: {0}"
; indent with spaces, not tabs:
  ru: ; делайте отступы пробелами, а не табуляцией
  uk: ; робіть відступи пробілами, а не табуляцією
; a no-break space stands where a plain one is needed:
  ru: ; вместо обычного пробела стоит неразрывный
  uk: ; замість звичайного пробілу стоїть нерозривний
commas may be decimal signs or separators here; use decimal points, or end each line with `;`:
  ru: запятые здесь могут быть и десятичными, и разделителями; пишите десятичную точку или заканчивайте каждую строку знаком `;`
  uk: коми тут можуть бути і десятковими, і роздільниками; пишіть десяткову крапку або закінчуйте кожен рядок знаком `;`
spaces may group digits or separate columns here; leave them out, or separate with `;`:
  ru: пробелы здесь могут разделять и разряды, и столбцы; уберите их или разделяйте столбцы знаком `;`
  uk: пробіли тут можуть розділяти і розряди, і стовпці; приберіть їх або розділяйте стовпці знаком `;`
lists in files are longer than the limit of {number} items:
  ru: значений в списках из файлов больше допустимого ({0})
  uk: значень у списках із файлів більше за допустиме ({0})
expected {number} column(s), with a number in column {number}:
  ru: "нужно столбцов: {0}, с числом в столбце {1}"
  uk: "потрібно стовпців: {0}, із числом у стовпці {1}"
there are no numbers in column {number}:
  ru: в столбце {0} нет чисел
  uk: у стовпці {0} немає чисел
expected a number in column {number}; if this line is a heading, start it with `# `:
  ru: в столбце {0} нужно число; если это строка заголовка, начните её с `# `
  uk: у стовпці {0} потрібне число; якщо це рядок заголовка, почніть його з `# `
the file has {number} columns; say which with `column`:
  ru: "столбцов в файле: {0}; укажите нужный в `column`"
  uk: "стовпців у файлі: {0}; вкажіть потрібний у `column`"
"a list in a file is written as {file: record.csv, column: 2, unit: m/s2}":
  ru: "список из файла задаётся так: {file: record.csv, column: 2, unit: m/s2}"
  uk: "список із файла задають так: {file: record.csv, column: 2, unit: m/s2}"
