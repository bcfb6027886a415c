# Traced plans, corrections and underlays.
this size is typed, not traced, so it takes no ~:
  ru: этот размер вводится числом, а не обводится, поэтому знак ~ не нужен
  uk: цей розмір вводять числом, а не обводять, тому знак ~ не потрібен
the number is too large:
  ru: число слишком велико
  uk: число завелике
"{quoted} is not mm, cm or m":
  ru: "единица {0} не подходит: нужны мм, см или м"
  uk: "одиниця {0} не підходить: потрібні мм, см або м"
"{number} mm is outside {number} to {number} mm; a bare number is in millimetres":
  ru: "{0} мм — вне пределов от {1} до {2} мм; число без единицы читается в миллиметрах"
  uk: "{0} мм — поза межами від {1} до {2} мм; число без одиниці читається в міліметрах"
expected two numbers, such as [0, 6000]:
  ru: нужны два числа, например [0, 6000]
  uk: потрібні два числа, наприклад [0, 6000]
expected a short text:
  ru: нужен короткий текст
  uk: потрібен короткий текст
expected one of {text}:
  ru: "нужно одно из значений: {0}"
  uk: "потрібне одне зі значень: {0}"
"{kind}: expected a mapping with {text}":
  ru: "{0}: нужны пары «ключ: значение» с ключами {1}"
  uk: "{0}: потрібні пари «ключ: значення» з ключами {1}"
"{quoted} is not a spacing in millimetres, such as 3600 or 3*6000":
  ru: "{0} не подходит: нужен шаг в миллиметрах, например 3600 или 3*6000"
  uk: "{0} не підходить: потрібен крок у міліметрах, наприклад 3600 або 3*6000"
there are more than the limit of {number} axes:
  ru: осей больше допустимого ({0})
  uk: осей більше за допустиме ({0})
this release reads format {number}; a later one needs a later seismonorm:
  ru: эта версия читает формат {0}; для более позднего обновите seismonorm
  uk: ця версія читає формат {0}; для пізнішого оновіть seismonorm
"dimension: its two points are the same":
  ru: "размер: обе его точки совпадают"
  uk: "розмір: обидві його точки збігаються"
"{text}: a size with ~ needs an underlay with a dimension, or a `doubt`":
  ru: "{0}: для размера со знаком ~ нужна подложка с известным размером или погрешность `doubt`"
  uk: "{0}: для розміру зі знаком ~ потрібна підкладка з відомим розміром або похибка `doubt`"
"opening {text}: this storey has no wall {quoted}":
  ru: "проём {0}: на этом этаже нет стены {1}"
  uk: "проріз {0}: на цьому поверсі немає стіни {1}"
the id {quoted} is used twice:
  ru: обозначение {0} использовано дважды
  uk: позначення {0} використано двічі
must be from {number} mm to {number} m long; a bare number is in millimetres:
  ru: длина должна быть от {0} мм до {1} м; число без единицы читается в миллиметрах
  uk: довжина має бути від {0} мм до {1} м; число без одиниці читається в міліметрах
"{text}: there are more than the limit of {number} elements":
  ru: "{0}: элементов больше допустимого ({1})"
  uk: "{0}: елементів більше за допустиме ({1})"
"axes: these spacings make {number} axes, so give {number} labels":
  ru: "оси: при таких шагах число осей — {0}, и марок тоже должно быть {1}"
  uk: "осі: за таких кроків кількість осей — {0}, і марок теж має бути {1}"
storeys go from the lowest up, so a basement comes first:
  ru: этажи перечисляются снизу вверх, поэтому подвал идёт первым
  uk: поверхи перелічують знизу вгору, тому підвал іде першим
the file has more than the limit of {number} pages; save the plans alone:
  ru: страниц в файле больше допустимого ({0}); сохраните только планы
  uk: сторінок у файлі більше за допустиме ({0}); збережіть лише плани
there is no page {number}; the file has {number}:
  ru: "страницы {0} нет; всего страниц: {1}"
  uk: "сторінки {0} немає; усього сторінок: {1}"
the limit is {number} million. Scan it at a lower resolution, or crop it:
  ru: допускается не более {0} млн. Отсканируйте с меньшим разрешением или обрежьте
  uk: допускається не більше {0} млн. Відскануйте з меншою роздільністю або обріжте
the picture has {number} × {number} pixels; {message}:
  ru: размер изображения {0} × {1} пикс.; {2}
  uk: розмір зображення {0} × {1} пікс.; {2}
an underlay is one of {text}:
  ru: подложкой может быть файл {0}
  uk: підкладкою може бути файл {0}
"the PDF is cut short: its end mark is missing":
  ru: "файл PDF оборван: нет метки конца"
  uk: "файл PDF обірвано: немає позначки кінця"
an underlay needs {word}; install seismonorm with the extra [drawings]:
  ru: для подложки нужен пакет {0}; установите seismonorm с дополнением [drawings]
  uk: для підкладки потрібен пакет {0}; установіть seismonorm із доповненням [drawings]
the editor needs {word}; install seismonorm with the extra [drawings]:
  ru: для редактора нужен пакет {0}; установите seismonorm с дополнением [drawings]
  uk: для редактора потрібен пакет {0}; установіть seismonorm із доповненням [drawings]
the PDF is encrypted; open it with its password and save a copy without one:
  ru: файл PDF зашифрован; откройте его с паролем и сохраните копию без пароля
  uk: файл PDF зашифровано; відкрийте його з паролем і збережіть копію без пароля
the PDF is damaged, and cannot be opened:
  ru: файл PDF повреждён и не открывается
  uk: файл PDF пошкоджено, він не відкривається
"the PDF is damaged: the page has no size":
  ru: "файл PDF повреждён: у страницы нет размера"
  uk: "файл PDF пошкоджено: сторінка не має розміру"
"{number} vector paths, or of {number} points in them":
  ru: векторных контуров — {0}, точек в них — {1}
  uk: векторних контурів — {0}, точок у них — {1}
the page has more than the limit of {message}; save it as a picture:
  ru: страница сложнее допустимого ({0}); сохраните её как изображение
  uk: сторінка складніша за допустиме ({0}); збережіть її як зображення
the page has more than the limit of {number} points in vector paths:
  ru: точек в векторных контурах страницы больше допустимого ({0})
  uk: точок у векторних контурах сторінки більше за допустиме ({0})
the picture has more than the limit of {number} million pixels:
  ru: в изображении больше допустимых {0} млн пикселей
  uk: у зображенні більше за допустимі {0} млн пікселів
this is not a PDF, PNG, JPEG or TIFF file, or its start is damaged:
  ru: это не файл PDF, PNG, JPEG или TIFF, либо его начало повреждено
  uk: це не файл PDF, PNG, JPEG чи TIFF, або його початок пошкоджено
"the picture is damaged: {foreign}":
  ru: "изображение повреждено: {0}"
  uk: "зображення пошкоджено: {0}"
"{text}: `{word}` cannot be written without changing the rest; start its key on a line of its own":
  ru: "{0}: раздел `{1}` нельзя записать, не затронув остальное; начните его с отдельной строки"
  uk: "{0}: розділ `{1}` не можна записати, не зачепивши решти; почніть його з окремого рядка"
