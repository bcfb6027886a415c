# XLSX and CSV.
"not valid CSV: {foreign}":
  ru: "неверная запись CSV: {0}"
  uk: "хибний запис CSV: {0}"
the cell's format {text} changes the unit with the value; type the unit instead:
  ru: формат ячейки {0} меняет единицу в зависимости от значения; впишите единицу в ячейку
  uk: формат клітинки {0} змінює одиницю залежно від значення; впишіть одиницю в клітинку
the cell's format shows the number in thousands; format it as General and check the value:
  ru: формат ячейки показывает число в тысячах; задайте формат «Общий» и проверьте значение
  uk: формат клітинки показує число в тисячах; задайте формат «Загальний» і перевірте значення
the file has more than the limit of {number} cells or {number} rows:
  ru: в файле больше ячеек или строк, чем допустимо ({0} и {1})
  uk: у файлі більше клітинок або рядків, ніж допустимо ({0} і {1})
"{quoted} is given twice in one row":
  ru: "{0} задано в одной строке дважды"
  uk: "{0} задано в одному рядку двічі"
no {kind} has the id {quoted}{tail}:
  ru: нет элемента «{0}» с обозначением {1}{2}
  uk: немає елемента «{0}» з позначенням {1}{2}
say which {kind} it is in:
  ru: укажите, к какому элементу «{0}» это относится
  uk: вкажіть, до якого елемента «{0}» це належить
a file has only one site:
  ru: в файле может быть только одна площадка
  uk: у файлі може бути лише один майданчик
"there are no elements: no table has a column `id` with rows under it":
  ru: "элементов нет: ни в одной таблице нет столбца `id` с заполненными строками"
  uk: "елементів немає: у жодній таблиці немає стовпця `id` із заповненими рядками"
"{quoted} stands under no heading":
  ru: над значением {0} нет заголовка
  uk: над значенням {0} немає заголовка
a {kind} has no column {quoted}{tail}:
  ru: у элемента «{0}» не бывает столбца {1}{2}
  uk: елемент «{0}» не має стовпця {1}{2}
these are new headings; above them put a row with nothing but the kind of element:
  ru: здесь начинаются новые заголовки; вставьте над ними строку с одним только видом элемента
  uk: тут починаються нові заголовки; вставте над ними рядок із самим лише видом елемента
a row of totals would be audited as an element; delete it:
  ru: строка итогов была бы проверена как элемент; удалите её
  uk: рядок підсумків було б перевірено як елемент; видаліть його
cannot tell what these elements are; name the sheet or a title row after their kind, such as `piers`:
  ru: непонятно, что это за элементы; назовите лист или строку над таблицей по их виду, например «простенок»
  uk: незрозуміло, що це за елементи; назвіть аркуш або рядок над таблицею за їх видом, наприклад «простінок»
"{quoted} is no kind of element":
  ru: "{0} не является видом элемента"
  uk: "{0} не є видом елемента"
there is no heading row; it needs a column `id`:
  ru: нет строки заголовков; в ней должен быть столбец `id`
  uk: немає рядка заголовків; у ньому має бути стовпець `id`
a text of a {kind} holds a control character, which a workbook cannot keep:
  ru: в тексте элемента «{0}» есть управляющий символ, который нельзя записать в книгу
  uk: у тексті елемента «{0}» є керівний символ, який не можна записати в книгу
the spreadsheet has turned this into a date or a time; format the cell as text and type it again:
  ru: табличный редактор превратил значение в дату или время; задайте ячейке текстовый формат и введите его заново
  uk: табличний редактор перетворив значення на дату або час; задайте клітинці текстовий формат і введіть його заново
the cell holds the error {text}:
  ru: в ячейке ошибка {0}
  uk: у клітинці помилка {0}
the formula has no stored result; open the workbook in a spreadsheet program and save it:
  ru: у формулы нет сохранённого результата; откройте книгу в табличном редакторе и сохраните её
  uk: формула не має збереженого результату; відкрийте книгу в табличному редакторі та збережіть її
the workbook unpacks to more than the limit of {number} MiB:
  ru: после распаковки книга больше допустимых {0} МиБ
  uk: після розпакування книга більша за допустимі {0} МіБ
"{word} is larger than the limit of {number} MiB":
  ru: "{0} больше допустимых {1} МиБ"
  uk: "{0} більший за допустимі {1} МіБ"
it is damaged, locked by a password or no XLSX file ({foreign}):
  ru: она повреждена, защищена паролем или это не файл XLSX ({0})
  uk: вона пошкоджена, захищена паролем або це не файл XLSX ({0})
"cannot read the workbook: {foreign}":
  ru: "не удалось прочитать книгу: {0}"
  uk: "не вдалося прочитати книгу: {0}"
