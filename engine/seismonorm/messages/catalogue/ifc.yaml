# IFC models.
Reading bars:
  ru: Чтение арматуры
  uk: Читання арматури
; the levels are {text}:
  ru: "; есть уровни: {0}"
  uk: "; є рівні: {0}"
no level is named {quoted}{tail}:
  ru: нет уровня с именем {0}{1}
  uk: немає рівня з назвою {0}{1}
"{quoted} and {quoted} are at the same height":
  ru: уровни {0} и {1} находятся на одной отметке
  uk: рівні {0} і {1} розташовані на одній позначці
"the model is malformed and cannot be measured: {foreign}":
  ru: "модель содержит ошибки, и обмерить её нельзя: {0}"
  uk: "модель містить помилки, й обміряти її не можна: {0}"
no wall or column stands above the model's lowest level:
  ru: выше нижнего уровня модели нет ни стен, ни колонн
  uk: вище нижнього рівня моделі немає ні стін, ні колон
the model has several length units, as when files are merged; export it in one:
  ru: в модели несколько единиц длины, как бывает после слияния файлов; экспортируйте её в одной
  uk: у моделі кілька одиниць довжини, як буває після злиття файлів; експортуйте її в одній
the longest wall is {number} m long, so the model's length unit is wrong:
  ru: длина самой длинной стены {0} м, значит, единица длины в модели неверна
  uk: довжина найдовшої стіни {0} м, отже, одиниця довжини в моделі хибна
the tallest column is {number} m high, so the model's length unit is wrong:
  ru: высота самой высокой колонны {0} м, значит, единица длины в модели неверна
  uk: висота найвищої колони {0} м, отже, одиниця довжини в моделі хибна
no wall has a solid of a wall's shape and size; perhaps the length unit is wrong:
  ru: ни у одной стены нет тела подходящей формы и размеров; возможно, неверна единица длины
  uk: жодна стіна не має тіла відповідної форми й розмірів; можливо, хибна одиниця довжини
no column has a solid of a column's shape and size; perhaps the length unit is wrong:
  ru: ни у одной колонны нет тела подходящей формы и размеров; возможно, неверна единица длины
  uk: жодна колона не має тіла відповідної форми й розмірів; можливо, хибна одиниця довжини
the model has only analytical members ({text}), which are lines and surfaces with no solids:
  ru: "в модели только элементы расчётной схемы ({0}): линии и поверхности без тел"
  uk: "у моделі лише елементи розрахункової схеми ({0}): лінії та поверхні без тіл"
"{message}; export the physical model, as Reference View or Coordination View":
  ru: "{0}; экспортируйте физическую модель как Reference View или Coordination View"
  uk: "{0}; експортуйте фізичну модель як Reference View або Coordination View"
the model has no walls (IfcWall) and no columns (IfcColumn); export them as such, not as generic objects:
  ru: в модели нет ни стен (IfcWall), ни колонн (IfcColumn); экспортируйте их этими классами, а не обобщёнными объектами
  uk: у моделі немає ні стін (IfcWall), ні колон (IfcColumn); експортуйте їх цими класами, а не узагальненими об'єктами
"such as `mortar_grade: Masonry.Mortar`":
  ru: "например `mortar_grade: Masonry.Mortar`"
  uk: "наприклад `mortar_grade: Masonry.Mortar`"
expected attributes with their properties, {message}:
  ru: нужны параметры и соответствующие им свойства, {0}
  uk: потрібні параметри й відповідні їм властивості, {0}
"{text} is not PropertySet.Property, {message}":
  ru: "{0} не имеет вида НаборСвойств.Свойство, {1}"
  uk: "{0} не має вигляду НабірВластивостей.Властивість, {1}"
export the model as IFC2X3, IFC4 or IFC4X3:
  ru: экспортируйте модель как IFC2X3, IFC4 или IFC4X3
  uk: експортуйте модель як IFC2X3, IFC4 або IFC4X3
the archive must hold one .ifc file, and holds {number}:
  ru: в архиве должен быть один файл .ifc, а их {0}
  uk: в архіві має бути один файл .ifc, а їх {0}
the archive expands to {number} MB; the limit is {number} MB:
  ru: после распаковки архив занимает {0} МБ, а допускается не более {1} МБ
  uk: після розпакування архів займає {0} МБ, а допускається не більше {1} МБ
"the archive is damaged, cut short or encrypted: {foreign}":
  ru: "архив повреждён, оборван или зашифрован: {0}"
  uk: "архів пошкоджено, обірвано або зашифровано: {0}"
the model in the archive is empty:
  ru: модель в архиве пуста
  uk: модель в архіві порожня
this is XML or a web page, not an IFC text file; {message}:
  ru: это XML или веб-страница, а не текстовый файл IFC; {0}
  uk: це XML або вебсторінка, а не текстовий файл IFC; {0}
"not an IFC file: it does not start with ISO-10303-21":
  ru: "это не файл IFC: он не начинается с ISO-10303-21"
  uk: "це не файл IFC: він не починається з ISO-10303-21"
"the file is cut short: its last line, END-ISO-10303-21, is missing":
  ru: "файл оборван: нет последней строки END-ISO-10303-21"
  uk: "файл обірвано: немає останнього рядка END-ISO-10303-21"
the schema {text} is not supported; {message}:
  ru: схема {0} не поддерживается; {1}
  uk: схема {0} не підтримується; {1}
"the model cannot be parsed: {foreign}":
  ru: "не удалось разобрать модель: {0}"
  uk: "не вдалося розібрати модель: {0}"
a unit is defined by itself:
  ru: единица измерения определена через саму себя
  uk: одиницю вимірювання визначено через саму себе
