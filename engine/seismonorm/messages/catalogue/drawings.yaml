# What all drawings share, DXF and DWG.
reading drawings needs {word}; install seismonorm with the extra [drawings]:
  ru: для чтения чертежей нужен пакет {0}; установите seismonorm с дополнением [drawings]
  uk: для читання креслень потрібен пакет {0}; установіть seismonorm із доповненням [drawings]
; the options are {text}:
  ru: "; есть параметры: {0}"
  uk: "; є параметри: {0}"
not an option for {word} files{tail}:
  ru: для файлов {0} такого параметра нет{1}
  uk: для файлів {0} такого параметра немає{1}
"drawing option `{text}`: {message}":
  ru: "параметр чертежа `{0}`: {1}"
  uk: "параметр креслення `{0}`: {1}"
expected a name or a list of names:
  ru: нужно имя или список имён
  uk: потрібна назва або список назв
list the walls under `bearing` or `non_bearing`:
  ru: перечислите стены в `bearing` или `non_bearing`
  uk: перелічіть стіни в `bearing` або `non_bearing`
"{quoted} is not a length with its unit, such as '250 mm' or '0.25 m'":
  ru: "{0} не подходит: нужна длина с единицей, например «250 мм» или «0,25 м»"
  uk: "{0} не підходить: потрібна довжина з одиницею, наприклад «250 мм» або «0,25 м»"
no wall has the id or name {quoted}{tail}:
  ru: нет стены с обозначением или именем {0}{1}
  uk: немає стіни з позначенням чи назвою {0}{1}
Reading:
  ru: Чтение
  uk: Читання
Measuring:
  ru: Обмер
  uk: Обмір
it is a DXF file under another name; rename it to .dxf:
  ru: это файл DXF с другим расширением; переименуйте его в .dxf
  uk: це файл DXF з іншим розширенням; перейменуйте його на .dxf
not a DWG file:
  ru: это не файл DWG
  uk: це не файл DWG
"{text} wrote a DXF file that cannot be used: {foreign}":
  ru: "конвертер {0} создал непригодный файл DXF: {1}"
  uk: "конвертер {0} створив непридатний файл DXF: {1}"
"{quoted} is neither a program nor, with Node.js on PATH, a folder that holds {word}":
  ru: "{0} — не программа и не папка с пакетом {1} (для него нужен Node.js в PATH)"
  uk: "{0} — не програма й не тека з пакетом {1} (для нього потрібен Node.js у PATH)"
reading DWG needs a converter; install one with `npm install --global {word}`, or in your CAD program use Save As and choose DXF:
  ru: для чтения DWG нужен конвертер; установите его командой `npm install --global {0}` или сохраните чертёж в своей САПР как DXF
  uk: для читання DWG потрібен конвертер; установіть його командою `npm install --global {0}` або збережіть креслення у своїй САПР як DXF
"{text} did not finish in {number} s; save the drawing as DXF":
  ru: конвертер {0} не справился за {1} с; сохраните чертёж как DXF
  uk: конвертер {0} не впорався за {1} с; збережіть креслення як DXF
"cannot run {text}: {foreign}":
  ru: "не удалось запустить {0}: {1}"
  uk: "не вдалося запустити {0}: {1}"
status {number}:
  ru: код завершения {0}
  uk: код завершення {0}
"{text} could not convert it ({foreign}); save the drawing as DXF":
  ru: конвертер {0} не смог преобразовать файл ({1}); сохраните чертёж как DXF
  uk: конвертер {0} не зміг перетворити файл ({1}); збережіть креслення як DXF
; bind its external references:
  ru: ; внедрите в чертёж внешние ссылки
  uk: ; вбудуйте в креслення зовнішні посилання
; plans on layouts are not read:
  ru: ; планы на листах не читаются
  uk: ; плани на аркушах не читаються
the model space has no line work{tail}:
  ru: в пространстве модели нет линий{0}
  uk: у просторі моделі немає ліній{0}
blocks contain themselves, or are nested over {number} deep:
  ru: блоки содержат сами себя, или глубина их вложения больше {0}
  uk: блоки містять самі себе, або глибина їх вкладення більша за {0}
the drawing expands to over {number} entities:
  ru: после раскрытия блоков объектов на чертеже больше {0}
  uk: після розкриття блоків об'єктів на кресленні більше ніж {0}
"{word} {word} cannot be read: {foreign}":
  ru: "не удалось прочитать объект {0} {1}: {2}"
  uk: "не вдалося прочитати об'єкт {0} {1}: {2}"
"no layer is named like walls; give them with --wall-layer (`wall_layers`). The layers: {text}":
  ru: "по названиям не видно, на каких слоях стены; укажите их в --wall-layer (`wall_layers`). Слои: {0}"
  uk: "з назв не видно, на яких шарах стіни; вкажіть їх у --wall-layer (`wall_layers`). Шари: {0}"
; the layers are {text}:
  ru: "; есть слои: {0}"
  uk: "; є шари: {0}"
nothing is drawn on a layer named {quoted}{tail}:
  ru: на слое {0} ничего не начерчено{1}
  uk: на шарі {0} нічого не накреслено{1}
"no walls were found on {text}: a wall needs two parallel faces, a hatch or a wide polyline; check --wall-layer, --units and --window":
  ru: "на слоях {0} стены не найдены: стена должна быть начерчена двумя параллельными гранями, штриховкой или широкой полилинией; проверьте --wall-layer, --units и --window"
  uk: "на шарах {0} стін не знайдено: стіну має бути накреслено двома паралельними гранями, штрихуванням або широкою полілінією; перевірте --wall-layer, --units і --window"
no wall line lies wholly inside {text}:
  ru: ни одна линия стен не лежит целиком в рамке {0}
  uk: жодна лінія стін не лежить цілком у рамці {0}
the wall layers hold {number} lines; the limit is {number}. Give a --window:
  ru: "линий на слоях стен: {0}, а допускается не более {1}. Задайте рамку --window"
  uk: "ліній на шарах стін: {0}, а допускається не більше {1}. Задайте рамку --window"
"{quoted} is not two corners in drawing units, such as 0,0,15000,12000":
  ru: "{0} не подходит: нужны два угла в единицах чертежа, например 0,0,15000,12000"
  uk: "{0} не підходить: потрібні два кути в одиницях креслення, наприклад 0,0,15000,12000"
must be above zero, such as 50 for a plan at 1:50:
  ru: нужно число больше нуля, например 50 для плана в масштабе 1:50
  uk: потрібне число, більше за нуль, наприклад 50 для плану в масштабі 1:50
with it, a usual wall would be {number} m thick:
  ru: при таком значении обычная стена имела бы толщину {0} м
  uk: за такого значення звичайна стіна мала б товщину {0} м
the sheet has {number} separate plans; choose one with --window (`windows`), or give one for each storey from the ground up:
  ru: "отдельных планов на листе: {0}; выберите один рамкой --window (`windows`) или задайте по рамке на каждый этаж снизу вверх"
  uk: "окремих планів на аркуші: {0}; виберіть один рамкою --window (`windows`) або задайте по рамці на кожен поверх знизу вгору"
"the unit of length is not clear; give --units (`units`: mm, cm, m, in or ft), or, for a plan drawn at a paper's scale, --scale (`scale`: 50 for 1:50)":
  ru: "единица длины неясна; укажите --units (`units`: mm, cm, m, in или ft), а для плана, начерченного в масштабе листа, — --scale (`scale`: 50 для 1:50)"
  uk: "одиниця довжини незрозуміла; вкажіть --units (`units`: mm, cm, m, in або ft), а для плану, накресленого в масштабі аркуша, — --scale (`scale`: 50 для 1:50)"
"{message}. The plans: {foreign}":
  ru: "{0}. Планы: {1}"
  uk: "{0}. Плани: {1}"
this is a DWG file under another name; rename it to .dwg:
  ru: это файл DWG с другим расширением; переименуйте его в .dwg
  uk: це файл DWG з іншим розширенням; перейменуйте його на .dwg
"not a DXF file: it has no SECTION":
  ru: "это не файл DXF: в нём нет SECTION"
  uk: "це не файл DXF: у ньому немає SECTION"
"the file is cut short: its last line, EOF, is missing":
  ru: "файл оборван: нет последней строки EOF"
  uk: "файл обірвано: немає останнього рядка EOF"
"the drawing cannot be parsed: {foreign}":
  ru: "не удалось разобрать чертёж: {0}"
  uk: "не вдалося розібрати креслення: {0}"
"such as `Теплоблок: {is: {material: masonry}, words: [теплоблок*]}`":
  ru: "например `Теплоблок: {is: {material: masonry}, words: [теплоблок*]}`"
  uk: "наприклад `Теплоблок: {is: {material: masonry}, words: [теплоблок*]}`"
expected names with what they say, {message}:
  ru: нужны названия и то, что они означают, {0}
  uk: потрібні назви й те, що вони означають, {0}
"{quoted} needs `is` and may have lists of `words` and `all`, {message}":
  ru: для {0} нужен ключ `is` и возможны списки `words` и `all`, {1}
  uk: для {0} потрібен ключ `is` і можливі списки `words` та `all`, {1}
"{quoted}: `all` names {quoted}, which is no entry of this list":
  ru: "{0}: в `all` указано {1}, а такой записи в списке нет"
  uk: "{0}: в `all` вказано {1}, а такого запису в списку немає"
; use {text}:
  ru: "; подходят: {0}"
  uk: "; підходять: {0}"
"{quoted}: a name cannot say {quoted}{tail}":
  ru: "{0}: название не может задавать {1}{2}"
  uk: "{0}: назва не може задавати {1}{2}"
"{quoted}: {word} is one of {text}, not {text}":
  ru: "{0}: {1} принимает значения {2}, а не {3}"
  uk: "{0}: {1} набуває значень {2}, а не {3}"
