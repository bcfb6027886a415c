# The tables of rule packs.
table {word} has {number} key(s), not {number}:
  ru: число ключей таблицы {0} равно {1}, а не {2}
  uk: кількість ключів таблиці {0} дорівнює {1}, а не {2}
a key of {word}:
  ru: ключ таблицы {0}
  uk: ключ таблиці {0}
the last key of {word} must be a choice of {text}:
  ru: последний ключ таблицы {0} должен быть выбором из {1}
  uk: останній ключ таблиці {0} має бути вибором із {1}
in_list() takes one table that has a `file`:
  ru: in_list() принимает одну таблицу с ключом `file`
  uk: in_list() приймає одну таблицю з ключем `file`
the cells of table {word}:
  ru: ячейки таблицы {0}
  uk: клітинки таблиці {0}
a cell of table {word}:
  ru: ячейка таблицы {0}
  uk: клітинка таблиці {0}
"{text} needs a header with name, qualifier and {text}":
  ru: в {0} нужен заголовок со столбцами name, qualifier и {1}
  uk: у {0} потрібен заголовок зі стовпцями name, qualifier і {1}
a number for each of {text}:
  ru: по числу для каждого из столбцов {0}
  uk: по числу для кожного зі стовпців {0}
a number:
  ru: число
  uk: число
"{text}:{number}: expected a name, a qualifier and {message}":
  ru: "{0}:{1}: нужны название, уточнение и {2}"
  uk: "{0}:{1}: потрібні назва, уточнення і {2}"
row{text} has {number} cells for {number} columns:
  ru: в строке{0} ячеек {1}, а столбцов {2}
  uk: у рядку{0} клітинок {1}, а стовпців {2}
cell{text} is empty; write forbidden, unlimited or not_stated:
  ru: ячейка{0} пуста; напишите forbidden, unlimited или not_stated
  uk: клітинка{0} порожня; напишіть forbidden, unlimited або not_stated
row{text} is not nested as `by` says:
  ru: вложенность строки{0} не соответствует `by`
  uk: вкладеність рядка{0} не відповідає `by`
"`file` must name a file in the same folder":
  ru: в `file` нужно имя файла из той же папки
  uk: у `file` потрібна назва файла з тієї самої теки
"{quoted} is not a band such as '> 5 m and <= 10 m'":
  ru: "{0} не является интервалом вида «> 5 m and <= 10 m»"
  uk: "{0} не є інтервалом на зразок «> 5 m and <= 10 m»"
the band {quoted} is empty:
  ru: интервал {0} пуст
  uk: інтервал {0} порожній
key {quoted} is not {message}{tail}:
  ru: "ключ {0} не подходит: ожидается {1}{2}"
  uk: "ключ {0} не підходить: очікується {1}{2}"
the keys {quoted} and {quoted} overlap:
  ru: ключи {0} и {1} перекрываются
  uk: ключі {0} і {1} перекриваються
there is a gap between the keys {quoted} and {quoted}:
  ru: между ключами {0} и {1} есть разрыв
  uk: між ключами {0} і {1} є розрив
a table cannot be keyed by {message}:
  ru: ключом таблицы не может быть {0}
  uk: ключем таблиці не може бути {0}
the key {text} stands twice:
  ru: ключ {0} указан дважды
  uk: ключ {0} вказано двічі
there is no row for {text}; add them, or `other`:
  ru: нет строк для {0}; добавьте их или `other`
  uk: немає рядків для {0}; додайте їх або `other`
some rows have no cell for {text}; write forbidden, unlimited or not_stated:
  ru: в некоторых строках нет ячейки для {0}; напишите forbidden, unlimited или not_stated
  uk: у деяких рядках немає клітинки для {0}; напишіть forbidden, unlimited або not_stated
