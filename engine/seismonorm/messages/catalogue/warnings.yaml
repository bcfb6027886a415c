# Warnings that a result keeps in every language. Those on drawings are in the readers' notes.yaml.
"A cross wall of these bays is now a partition, so their spacing is withdrawn. Import again with --non-bearing, or state each spacing and delete its outline: {text}.":
  ru: "Поперечная стена этих пролётов стала перегородкой, поэтому шаг стен не учтён. Повторите импорт с --non-bearing либо укажите шаг и удалите outline: {0}."
  uk: "Поперечна стіна цих прольотів стала перегородкою, тому крок стін не враховано. Повторіть імпорт із --non-bearing або вкажіть крок і видаліть outline: {0}."
"Fewer inner walls bear than were counted in the drawing, so the counts are withdrawn. Import again with --non-bearing, or correct them in: {text}.":
  ru: "Несущих внутренних стен меньше, чем было найдено на чертеже, поэтому их число не учтено. Повторите импорт с --non-bearing либо исправьте его в: {0}."
  uk: "Несучих внутрішніх стін менше, ніж було знайдено на кресленні, тому їх кількість не враховано. Повторіть імпорт із --non-bearing або виправте її в: {0}."
"{text} holds answers about this file, and was not read. Audit {text} to use them.":
  ru: В {0} есть ответы к этому файлу, и они не учтены. Чтобы учесть их, проверьте {1}.
  uk: У {0} є відповіді до цього файла, і їх не враховано. Щоб урахувати їх, перевірте {1}.
The list of settlements in {text} does not settle “{text}”, so that norm asks for the seismicity.:
  ru: По списку населённых пунктов {0} пункт «{1}» не определён, поэтому эта норма запрашивает сейсмичность.
  uk: За списком населених пунктів {0} пункт «{1}» не визначено, тому ця норма запитує сейсмічність.
Your rules use names that this release has too. Yours stand; the shipped ones are written {text}:
  ru: "В ваших правилах есть имена, которые появились и в этой версии. Ваши сохранены; встроенные пишутся так: {0}"
  uk: "У ваших правилах є імена, що з'явилися й у цій версії. Ваші збережено; вбудовані пишуться так: {0}"
"Sheets with no column `id` were not read: {text}":
  ru: "Листы без столбца `id` не прочитаны: {0}"
  uk: "Аркуші без стовпця `id` не прочитано: {0}"
"Hidden rows and sheets are audited too; delete those that no longer hold: {text}":
  ru: "Скрытые строки и листы тоже проверяются; удалите те, что устарели: {0}"
  uk: "Приховані рядки й аркуші теж перевіряються; видаліть застарілі: {0}"
"Cells that are struck through are read as any other; delete those that no longer hold: {text}":
  ru: "Зачёркнутые ячейки прочитаны как обычные; удалите те, что устарели: {0}"
  uk: "Закреслені клітинки прочитано як звичайні; видаліть застарілі: {0}"
"Lines after a closing Markdown fence were not read: {text}":
  ru: "Строки после закрывающей отметки Markdown не прочитаны: {0}"
  uk: "Рядки після кінцевої позначки Markdown не прочитано: {0}"
"A row is longer than the one above, so a decimal comma may have split a number in two; quote it: {text}":
  ru: "Строка длиннее предыдущей: десятичная запятая могла разделить число надвое; возьмите его в кавычки: {0}"
  uk: "Рядок довший за попередній: десяткова кома могла розділити число надвоє; візьміть його в лапки: {0}"
"These rows hold only a phrase, and are read as elements with that id; delete any that is a remark: {text}":
  ru: "В этих строках только фраза, и они прочитаны как элементы с таким обозначением; примечания удалите: {0}"
  uk: "У цих рядках лише фраза, і їх прочитано як елементи з таким позначенням; примітки видаліть: {0}"
