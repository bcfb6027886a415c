# The command line and the teaching pages.
"error: {text}":
  ru: "ошибка: {0}"
  uk: "помилка: {0}"
"warning: {text}":
  ru: "предупреждение: {0}"
  uk: "попередження: {0}"
"note: {text}":
  ru: "примечание: {0}"
  uk: "примітка: {0}"
interrupted:
  ru: прервано
  uk: перервано
"this {word} report needs a place: add -o PATH":
  ru: "отчёт {0} нужно записать в файл: добавьте -o ПУТЬ"
  uk: "звіт {0} треба записати у файл: додайте -o ШЛЯХ"
--quote is for a docx report:
  ru: --quote действует только для отчёта docx
  uk: --quote діє лише для звіту docx
the output must be a .yaml, .json or .xlsx file:
  ru: результат записывается только в файл .yaml, .json или .xlsx
  uk: результат записується лише у файл .yaml, .json або .xlsx
no element has the id {quoted}{tail}:
  ru: нет элемента с обозначением {0}{1}
  uk: немає елемента з позначенням {0}{1}
no clause {quoted} in {text}{tail}:
  ru: пункта {0} нет в {1}{2}
  uk: пункту {0} немає в {1}{2}
no clause {quoted}{tail}:
  ru: пункта {0} нет{1}
  uk: пункту {0} немає{1}
--set shapes a workbook template; add --format xlsx:
  ru: --set настраивает шаблон книги; добавьте --format xlsx
  uk: --set налаштовує шаблон книги; додайте --format xlsx
the name of the plot must end in {text}:
  ru: имя файла графика должно оканчиваться на {0}
  uk: назва файла графіка має закінчуватися на {0}
"{quoted} must be written as NAME=VALUE, such as site.seismicity=8":
  ru: "{0} нужно записать как ИМЯ=ЗНАЧЕНИЕ, например site.seismicity=8"
  uk: "{0} треба записати як НАЗВА=ЗНАЧЕННЯ, наприклад site.seismicity=8"
the file exists; add --force to replace it:
  ru: файл уже существует; чтобы заменить его, добавьте --force
  uk: файл уже існує; щоб замінити його, додайте --force
the report would overwrite the input; choose another -o:
  ru: отчёт заменил бы исходный файл; укажите другой путь в -o
  uk: звіт замінив би вихідний файл; вкажіть інший шлях у -o
"cannot make the folder for the reports: {foreign}":
  ru: "не удалось создать папку для отчётов: {0}"
  uk: "не вдалося створити теку для звітів: {0}"
Moodle marks by the key, so --no-key cannot be used with it:
  ru: Moodle проверяет работы по ответам, поэтому --no-key с ним использовать нельзя
  uk: Moodle перевіряє роботи за відповідями, тому --no-key з ним використовувати не можна
--key-file and -o name the same file:
  ru: в --key-file и -o указан один и тот же файл
  uk: у --key-file і -o вказано той самий файл
"warning: these rules give only {number} different exercises":
  ru: "предупреждение: разных задач по этим правилам получается только {0}"
  uk: "попередження: різних задач за цими правилами виходить лише {0}"
--changes takes only a clause, --format, --lang and --rules:
  ru: с --changes можно указать только пункт, --format, --lang и --rules
  uk: з --changes можна вказати лише пункт, --format, --lang і --rules
--site takes only --norm, --lang and --rules:
  ru: с --site можно указать только --norm, --lang и --rules
  uk: із --site можна вказати лише --norm, --lang і --rules
"{number} pages; open {text}":
  ru: "страниц: {0}; откройте {1}"
  uk: "сторінок: {0}; відкрийте {1}"
the web application needs Flask; install seismonorm with the extra [web]:
  ru: для веб-приложения нужен Flask; установите seismonorm с дополнением [web]
  uk: для вебзастосунку потрібен Flask; установіть seismonorm із доповненням [web]
"cannot listen on port {number}: {foreign}; choose another with --port":
  ru: "не удалось открыть порт {0}: {1}; укажите другой в --port"
  uk: "не вдалося відкрити порт {0}: {1}; вкажіть інший у --port"
Serving {text} at {word} (Ctrl+C stops it):
  ru: "Папка {0} открыта по адресу {1} (остановить: Ctrl+C)"
  uk: "Теку {0} відкрито за адресою {1} (зупинити: Ctrl+C)"
none of these norms has a list of settlements:
  ru: ни в одной из этих норм нет списка населённых пунктов
  uk: у жодній із цих норм немає списку населених пунктів
"no list has {quoted}{tail} That does not make it safe: read its figure from the maps":
  ru: "{0} нет ни в одном списке{1} Это не значит, что район несейсмический: определите сейсмичность по картам"
  uk: "{0} немає в жодному списку{1} Це не означає, що район несейсмічний: визначте сейсмічність за картами"
"{word} reports need a folder: add -o DIR":
  ru: "для отчётов {0} нужна папка: добавьте -o ПАПКА"
  uk: "для звітів {0} потрібна тека: додайте -o ТЕКА"
there is no building file, workbook or drawing here:
  ru: здесь нет ни файлов зданий, ни книг, ни чертежей
  uk: тут немає ні файлів будівель, ні книг, ні креслень
"{text}: internal error: {text}":
  ru: "{0}: внутренняя ошибка: {1}"
  uk: "{0}: внутрішня помилка: {1}"
"{text}: the worker stopped before it finished; it may have run out of memory":
  ru: "{0}: процесс проверки прервался; возможно, не хватило памяти"
  uk: "{0}: процес перевірки перервався; можливо, забракло пам'яті"
unknown engine {quoted}{tail}:
  ru: неизвестный механизм вывода {0}{1}
  uk: невідомий механізм виведення {0}{1}
"{word} does not amend {word}":
  ru: "{0} не является изменённой редакцией {1}"
  uk: "{0} не є зміненою редакцією {1}"
; name the older one first:
  ru: ; сначала укажите более раннюю
  uk: ; спершу вкажіть ранішу
the course follows {either}; name one of them, or no norm:
  ru: курс построен по {0}; укажите одну из этих норм или не указывайте никакой
  uk: курс побудовано за {0}; вкажіть одну з цих норм або не вказуйте жодної
; the lessons are numbered from 1 to {number}:
  ru: ; занятия пронумерованы от 1 до {0}
  uk: ; заняття пронумеровано від 1 до {0}
no lesson {quoted}{tail}:
  ru: занятия {0} нет{1}
  uk: заняття {0} немає{1}
a lesson has its own clauses; leave out the clause and the topic:
  ru: у занятия свои пункты; не указывайте пункт и тему
  uk: заняття має свої пункти; не вказуйте пункт і тему
there is no exercise of the kind {quoted} for this choice of norm, clause, topic or lesson:
  ru: для выбранных нормы, пункта, темы или занятия нет задач вида {0}
  uk: для вибраних норми, пункту, теми чи заняття немає задач виду {0}
no clause {quoted} with rules{tail}:
  ru: нет пункта {0} с правилами{1}
  uk: немає пункту {0} із правилами{1}
no rule here has the topic {quoted}{tail}:
  ru: здесь нет правил по теме {0}{1}
  uk: тут немає правил із теми {0}{1}
the folder holds other files; choose an empty one, or an earlier site:
  ru: в папке есть другие файлы; выберите пустую или папку с прежним сайтом
  uk: у теці є інші файли; виберіть порожню або теку з попереднім сайтом
"{word} must be a whole number from {number} to {number}":
  ru: "{0}: нужно целое число от {1} до {2}"
  uk: "{0}: потрібне ціле число від {1} до {2}"
kind must be one of {text}:
  ru: "вид задачи должен быть одним из: {0}"
  uk: "вид задачі має бути одним із: {0}"
"For help: {text} --help":
  ru: "Справка: {0} --help"
  uk: "Довідка: {0} --help"
no attribute matches {quoted}{tail}:
  ru: по запросу {0} параметров не найдено{1}
  uk: за запитом {0} параметрів не знайдено{1}
