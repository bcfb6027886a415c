# What --help prints.
Audit a building against seismic norms. It assists an engineer's review and does not replace it.:
  ru: Проверка здания по нормам сейсмостойкого строительства. Помогает инженеру, но не заменяет его.
  uk: Перевірка будівлі за нормами сейсмостійкого будівництва. Допомагає інженерові, але не замінює його.
Attach your own copy of a norm (text, DOCX or PDF), to see and quote its clauses.:
  ru: Подключить свой экземпляр нормы (текст, DOCX или PDF), чтобы видеть и цитировать её пункты.
  uk: Долучити свій примірник норми (текст, DOCX або PDF), щоб бачити й цитувати її пункти.
The norm that it is a copy of.:
  ru: Норма, экземпляр которой подключается.
  uk: Норма, примірник якої долучають.
The folder of your projects. By default the current one.:
  ru: Папка с вашими проектами. По умолчанию текущая.
  uk: Тека з вашими проєктами. Типово поточна.
The copy holds only a few of the clauses.:
  ru: В экземпляре только часть пунктов.
  uk: У примірнику лише частина пунктів.
Replace the copy that is attached.:
  ru: Заменить подключённый экземпляр.
  uk: Замінити долучений примірник.
Audit building files, workbooks or drawings. A folder, or --jobs, gives one ranked table.:
  ru: Проверить файлы зданий, книги или чертежи. Для папки или с --jobs выводится сводная таблица.
  uk: Перевірити файли будівель, книги або креслення. Для теки або з --jobs виводиться зведена таблиця.
"Exit status: 0 no violation, 1 violations, 2 an error in the input or in the rules.":
  ru: "Код завершения: 0 — нарушений нет, 1 — есть нарушения, 2 — ошибка в данных или правилах."
  uk: "Код завершення: 0 — порушень немає, 1 — є порушення, 2 — помилка в даних або правилах."
By default that of -o, or text.:
  ru: По умолчанию по расширению в -o, иначе text.
  uk: Типово за розширенням в -o, інакше text.
Also list passes and questions, uncut. In JSON, add traces.:
  ru: Вывести также выполненные проверки и вопросы, без сокращений. В JSON добавить ход вывода.
  uk: Вивести також виконані перевірки й питання, без скорочень. У JSON додати хід виведення.
In DOCX, add the clauses cited, from the copy that you attached.:
  ru: Добавить в DOCX текст пунктов из подключённого экземпляра нормы.
  uk: Додати в DOCX текст пунктів із долученого примірника норми.
Exit 1 also when the audit is incomplete.:
  ru: Код 1 и в случае, когда проверка не завершена.
  uk: Код 1 і тоді, коли перевірку не завершено.
Exit 0 even with violations.:
  ru: Код 0 даже при нарушениях.
  uk: Код 0 навіть за порушень.
Processes for a folder. By default one for each core.:
  ru: Число процессов для папки. По умолчанию по числу ядер.
  uk: Кількість процесів для теки. Типово за кількістю ядер.
Compare the norms on one building.:
  ru: Сравнить нормы на одном здании.
  uk: Порівняти норми на одній будівлі.
Shows each requirement across the norms, and the highest site seismicity at which each finds no violation. For two editions of one norm, it also shows the verdicts that the amendments turn. Without --norm, every norm that has something to say on the building is used.:
  ru: Показывает каждое требование по всем нормам и наибольшую сейсмичность площадки, при которой каждая не находит нарушений. Для двух редакций одной нормы показывает и выводы, которые меняются. Без --norm берутся все нормы, применимые к зданию.
  uk: Показує кожну вимогу за всіма нормами й найбільшу сейсмічність майданчика, за якої кожна не знаходить порушень. Для двох редакцій однієї норми показує й висновки, що змінюються. Без --norm беруться всі норми, застосовні до будівлі.
Also the topics with no fault and no difference in limits.:
  ru: Также темы без нарушений и без различий в пределах.
  uk: Також теми без порушень і без відмінностей у межах.
Write an editable building file from a drawing, or convert one between YAML, JSON and XLSX.:
  ru: Создать по чертежу редактируемый файл здания или преобразовать его между YAML, JSON и XLSX.
  uk: Створити за кресленням редагований файл будівлі або перетворити його між YAML, JSON і XLSX.
A .yaml, .json or .xlsx file.:
  ru: Файл .yaml, .json или .xlsx.
  uk: Файл .yaml, .json або .xlsx.
Replace the output if it exists.:
  ru: Заменить результат, если он уже есть.
  uk: Замінити результат, якщо він уже є.
Show what a revision fixed, broke and left.:
  ru: Показать, что в новой версии проекта исправлено, что нарушено и что осталось.
  uk: Показати, що в новій версії проєкту виправлено, що порушено і що залишилося.
Both files are audited under the norms that either names. The exit status is that of `check NEW`.:
  ru: Оба файла проверяются по нормам, указанным в любом из них. Код завершения — как у `check NEW`.
  uk: Обидва файли перевіряються за нормами, вказаними в будь-якому з них. Код завершення — як у `check NEW`.
Do not cut long lists short.:
  ru: Не сокращать длинные списки.
  uk: Не скорочувати довгих списків.
Exit 0 even if NEW has violations.:
  ru: Код 0, даже если в NEW есть нарушения.
  uk: Код 0, навіть якщо в NEW є порушення.
"IFC, DXF: this wall bears load; an id, a name or a pattern.":
  ru: "IFC, DXF: эта стена несущая; обозначение, имя или шаблон."
  uk: "IFC, DXF: ця стіна несуча; позначення, назва або шаблон."
"IFC, DXF: this wall bears no load.":
  ru: "IFC, DXF: эта стена ненесущая."
  uk: "IFC, DXF: ця стіна ненесуча."
"IFC, DXF: thinner inner walls are partitions.":
  ru: "IFC, DXF: более тонкие внутренние стены считать перегородками."
  uk: "IFC, DXF: тонші внутрішні стіни вважати перегородками."
"IFC: a level that is a storey.":
  ru: "IFC: уровень, который является этажом."
  uk: "IFC: рівень, який є поверхом."
"IFC: the elevation of the ground, such as -0.6m.":
  ru: "IFC: отметка земли, например -0.6m."
  uk: "IFC: позначка землі, наприклад -0.6m."
"IFC: a YAML file of `attribute: PropertySet.Property` lines.":
  ru: "IFC: файл YAML со строками `параметр: НаборСвойств.Свойство`."
  uk: "IFC: файл YAML із рядками `параметр: НабірВластивостей.Властивість`."
"IFC, DXF: a YAML file of more words for materials.":
  ru: "IFC, DXF: файл YAML с дополнительными названиями материалов."
  uk: "IFC, DXF: файл YAML із додатковими назвами матеріалів."
"DXF: a layer of walls; * and ? are wildcards.":
  ru: "DXF: слой стен; * и ? заменяют любые знаки."
  uk: "DXF: шар стін; * і ? замінюють будь-які знаки."
"DXF: a layer of doors and windows.":
  ru: "DXF: слой дверей и окон."
  uk: "DXF: шар дверей і вікон."
"DXF: a layer of columns.":
  ru: "DXF: слой колонн."
  uk: "DXF: шар колон."
"DXF: the drawing's unit, whatever its header says.":
  ru: "DXF: единица длины чертежа, что бы ни стояло в его заголовке."
  uk: "DXF: одиниця довжини креслення, хоч би що стояло в його заголовку."
"DXF: the plan is drawn at 1:N.":
  ru: "DXF: план начерчен в масштабе 1:N."
  uk: "DXF: план накреслено в масштабі 1:N."
"DXF: one plan on the sheet; repeat from the ground up.":
  ru: "DXF: рамка одного плана на листе; повторите для этажей снизу вверх."
  uk: "DXF: рамка одного плану на аркуші; повторіть для поверхів знизу вгору."
"DWG: the converter to run. The DXF options apply too.":
  ru: "DWG: какой конвертер запустить. Параметры DXF тоже действуют."
  uk: "DWG: який конвертер запустити. Параметри DXF теж діють."
Show how each verdict on an element was reached.:
  ru: Показать, как получен каждый вывод по элементу.
  uk: Показати, як отримано кожен висновок щодо елемента.
Only this clause, also where it does not apply.:
  ru: Только этот пункт, даже если он не применяется.
  uk: Лише цей пункт, навіть якщо він не застосовується.
Also the rules that do not apply.:
  ru: Также правила, которые не применяются.
  uk: Також правила, що не застосовуються.
Write a commented starter file, or a workbook template. FILE is building.yaml by default.:
  ru: Создать заготовку файла с пояснениями или шаблон книги. По умолчанию FILE — building.yaml.
  uk: Створити заготовку файла з поясненнями або шаблон книги. Типово FILE — building.yaml.
By default that of FILE, or yaml.:
  ru: По умолчанию по расширению FILE, иначе yaml.
  uk: Типово за розширенням FILE, інакше yaml.
The structural system, such as masonry; for a workbook also a kind, such as bridge.:
  ru: Конструктивная система, например masonry; для книги также вид сооружения, например bridge.
  uk: Конструктивна система, наприклад masonry; для книги також вид споруди, наприклад bridge.
"For a workbook: a sheet for every kind that the norms may check.":
  ru: "Для книги: по листу на каждый вид элементов, который проверяют нормы."
  uk: "Для книги: по аркушу на кожен вид елементів, який перевіряють норми."
Replace the file if it exists.:
  ru: Заменить файл, если он уже есть.
  uk: Замінити файл, якщо він уже є.
"Calculate seismic loads: periods, forces, shears, moments and drifts.":
  ru: "Рассчитать сейсмические нагрузки: периоды, силы, поперечные силы, моменты и перекосы."
  uk: "Розрахувати сейсмічні навантаження: періоди, сили, поперечні сили, моменти й перекоси."
JSON has SI units.:
  ru: В JSON единицы СИ.
  uk: У JSON одиниці SI.
Also draw the diagrams to an SVG, PNG or PDF file.:
  ru: Также построить эпюры в файле SVG, PNG или PDF.
  uk: Також побудувати епюри у файлі SVG, PNG або PDF.
A norm to use. May be repeated.:
  ru: Норма для проверки. Можно повторять.
  uk: Норма для перевірки. Можна повторювати.
Language.:
  ru: Язык.
  uk: Мова.
In MiB.:
  ru: В МиБ.
  uk: У МіБ.
The inference engine.:
  ru: Механизм вывода.
  uk: Механізм виведення.
Write to this path.:
  ru: Записать по этому пути.
  uk: Записати за цим шляхом.
A folder with your own rule packs.:
  ru: Папка с вашими пакетами правил.
  uk: Тека з вашими пакетами правил.
State a fact, as ID.attribute, kind.attribute or attribute. May be repeated.:
  ru: "Задать значение: ОБОЗНАЧЕНИЕ.параметр, вид.параметр или параметр. Можно повторять."
  uk: "Задати значення: ПОЗНАЧЕННЯ.параметр, вид.параметр або параметр. Можна повторювати."
Set exercises from the rules, and mark them.:
  ru: Составить задачи по правилам и проверить ответы.
  uk: Скласти задачі за правилами й перевірити відповіді.
With --format, --variants or -o they are printed, with a key.:
  ru: С --format, --variants или -o задачи печатаются вместе с ответами.
  uk: З --format, --variants або -o задачі друкуються разом із відповідями.
The variant. The same seed gives the same exercises.:
  ru: Номер варианта. Один номер даёт одни и те же задачи.
  uk: Номер варіанта. Один номер дає ті самі задачі.
Only this clause or section.:
  ru: Только этот пункт или раздел.
  uk: Лише цей пункт або розділ.
Only this topic, such as pier-width.:
  ru: Только эта тема, например pier-width.
  uk: Лише ця тема, наприклад pier-width.
The exercises of this lesson of the course, by number.:
  ru: Задачи занятия с этим номером.
  uk: Задачі заняття з цим номером.
One rule (the default), a chain of steps, or a plan to review. Several kinds take turns.:
  ru: Одно правило (по умолчанию), цепочка шагов или план для проверки. Несколько видов чередуются.
  uk: Одне правило (типово), ланцюжок кроків або план для перевірки. Кілька видів чергуються.
Hide the rules and their tables.:
  ru: Скрыть правила и их таблицы.
  uk: Приховати правила та їхні таблиці.
Print this many variants, with one key.:
  ru: Напечатать столько вариантов с общими ответами.
  uk: Надрукувати стільки варіантів зі спільними відповідями.
Print the exercises in place of asking them.:
  ru: Напечатать задачи, а не задавать их.
  uk: Надрукувати задачі, а не ставити їх.
Whether the printed exercises end with their worked answers.:
  ru: Печатать ли после задач решения.
  uk: Чи друкувати після задач розв'язки.
Write the key to a file of its own.:
  ru: Записать ответы в отдельный файл.
  uk: Записати відповіді в окремий файл.
List the norms, the clauses of a norm, or the rules of a clause or a section.:
  ru: Перечислить нормы, пункты нормы или правила пункта либо раздела.
  uk: Перелічити норми, пункти норми або правила пункту чи розділу.
Count the clauses that are computed, asked or informative.:
  ru: "Подсчитать пункты: вычисляемые, с вопросами инженеру и справочные."
  uk: "Підрахувати пункти: обчислювані, з питаннями до інженера й довідкові."
Write a static site with a page for each clause.:
  ru: Создать статический сайт со страницей для каждого пункта.
  uk: Створити статичний сайт зі сторінкою для кожного пункту.
List what a norm changes in the norm that it amends.:
  ru: Перечислить отличия новой редакции нормы от прежней.
  uk: Перелічити відмінності нової редакції норми від попередньої.
Review the building files of a folder in a browser, on this computer only.:
  ru: Проверять файлы зданий из папки в браузере, только на этом компьютере.
  uk: Перевіряти файли будівель із теки в браузері, лише на цьому комп'ютері.
0 takes any free port.:
  ru: 0 — любой свободный порт.
  uk: 0 — будь-який вільний порт.
By default the browser's.:
  ru: По умолчанию язык браузера.
  uk: Типово мова браузера.
Show the seismicity of a town or village under each norm that lists it.:
  ru: Показать сейсмичность населённого пункта по каждой норме, где он указан.
  uk: Показати сейсмічність населеного пункту за кожною нормою, де його вказано.
The region, where the name recurs.:
  ru: Регион, если название повторяется.
  uk: Регіон, якщо назва повторюється.
Check rule packs and run their examples.:
  ru: Проверить пакеты правил и выполнить их примеры.
  uk: Перевірити пакети правил і виконати їхні приклади.
Take only the rule files with such a name.:
  ru: Взять только файлы правил с таким именем.
  uk: Узяти лише файли правил із такою назвою.
Also list the figures, comparisons and rows that no example pins down.:
  ru: Также перечислить числа, сравнения и строки, не закреплённые ни одним примером.
  uk: Також перелічити числа, порівняння й рядки, не закріплені жодним прикладом.
Only check that the packs load.:
  ru: Только проверить, что пакеты загружаются.
  uk: Лише перевірити, що пакети завантажуються.
Search the attributes by name, label and help, in any of the three languages, with the clauses that read each.:
  ru: Найти параметры по имени, названию и пояснению на любом из трёх языков, с пунктами, где они используются.
  uk: Знайти параметри за ім'ям, назвою та поясненням будь-якою з трьох мов, із пунктами, де їх використано.
Part of a word is enough. With --norm, only the attributes that the norm reads are listed.:
  ru: Достаточно части слова. С --norm выводятся только параметры этой нормы.
  uk: Достатньо частини слова. З --norm виводяться лише параметри цієї норми.
List more than the first {number}.:
  ru: Вывести все, а не первые {0}.
  uk: Вивести всі, а не перші {0}.
