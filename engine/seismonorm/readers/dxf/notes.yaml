# What only the DXF and DWG readers tell the user. The rest is in plan/notes.yaml.
assumptions:
  column_layers:
    en: "Columns are read from these layers (option `column_layers`): {names}."
    ru: "Колонны прочитаны с этих слоёв (параметр `column_layers`): {names}."
    uk: "Колони прочитано з цих шарів (параметр `column_layers`): {names}."
  layer_materials:
    en: "The materials of walls are taken from the names of these layers (option `materials`): {names}."
    ru: "Материалы стен приняты по именам этих слоёв (параметр `materials`): {names}."
    uk: "Матеріали стін прийнято за назвами цих шарів (параметр `materials`): {names}."
  windows:
    en: "The counts by layer are for the whole sheet. Only what lies in these windows is measured: {names}."
    ru: "Счёт по слоям дан для всего листа. Измерено только то, что лежит в этих окнах: {names}."
    uk: "Підрахунок за шарами подано для всього аркуша. Виміряно лише те, що лежить у цих вікнах: {names}."
  repeated:
    en: "By its title, this plan stands for {count} storeys: {names}."
    ru: "По заголовку этот план повторён для нескольких этажей ({count}): {names}."
    uk: "За заголовком цей план повторено для кількох поверхів ({count}): {names}."
  dimensions:
    en: "Dimensions that agree with what is drawn: {agree} of {count}, in {names}."
    ru: "Размеров, совпадающих с начерченным: {agree} из {count}, на {names}."
    uk: "Розмірів, що збігаються з накресленим: {agree} із {count}, на {names}."
  by_dimensions:
    en: "By the plan's dimensions, one drawing unit is {factor} mm (options `units`, `scale`)."
    ru: "По размерам на плане единица чертежа равна {factor} мм (параметры `units`, `scale`)."
    uk: "За розмірами на плані одиниця креслення дорівнює {factor} мм (параметри `units`, `scale`)."
  exploded:
    en: "Lines on the wall layers that cross at ticks or arrows are taken as dimensions, in: {names}."
    ru: "Линии на слоях стен, пересекающиеся у засечек или стрелок, приняты за размеры, на: {names}."
    uk: "Лінії на шарах стін, що перетинаються біля засічок або стрілок, прийнято за розміри, на: {names}."
  converted:
    en: "The DWG file was converted to DXF by {names}."
    ru: "Файл DWG преобразован в DXF программой {names}."
    uk: "Файл DWG перетворено на DXF програмою {names}."
warnings:
  disputed:
    en: "These dimensions differ from what is drawn, which is in brackets. A size that one measures is given as the range between the two: {names}."
    ru: "Эти размеры расходятся с начерченным (оно в скобках). Измеряемая ими величина дана пределами между двумя значениями: {names}."
    uk: "Ці розміри розходяться з накресленим (воно в дужках). Вимірювану ними величину подано межами між двома значеннями: {names}."
  not_to_scale:
    en: "Most dimensions differ from what is drawn, so the plan is not to scale or the unit is wrong (options `units`, `scale`). Trust no size in: {names}."
    ru: "Большинство размеров расходится с начерченным: план не в масштабе либо неверна единица (параметры `units`, `scale`). Не полагайтесь на размеры на: {names}."
    uk: "Більшість розмірів розходиться з накресленим: план не в масштабі або хибна одиниця (параметри `units`, `scale`). Не покладайтеся на розміри на: {names}."
  unread:
    en: "These objects may be structure, and their shape cannot be read. Explode them to lines before saving: {names}."
    ru: "Эти объекты могут быть конструкциями, но их форма не читается. Расчлените их на линии перед сохранением: {names}."
    uk: "Ці об'єкти можуть бути конструкціями, але їхня форма не читається. Розбийте їх на лінії перед збереженням: {names}."
  stacked:
    en: "Wall lines lie at several elevations and are read as one plan. If they are storeys, save each as a plan of its own."
    ru: "Линии стен лежат на разных отметках и прочитаны как один план. Если это этажи, сохраните каждый отдельным планом."
    uk: "Лінії стін лежать на різних позначках і прочитані як один план. Якщо це поверхи, збережіть кожен окремим планом."
  not_aligned:
    en: "No common axes or corners show where this plan lies over the first, so whether its walls continue down is not checked: {names}."
    ru: "Нет общих осей или углов, чтобы совместить этот план с первым, поэтому продолжение его стен вниз не проверено: {names}."
    uk: "Немає спільних осей чи кутів, щоб сумістити цей план із першим, тому продовження його стін униз не перевірено: {names}."
  loose_glazing:
    en: "About {length} m of glazing continues no wall, and is not counted as openings, in: {names}."
    ru: "Около {length} м остекления не продолжает ни одну стену и не учтено как проёмы, на: {names}."
    uk: "Близько {length} м скління не продовжує жодної стіни й не враховано як прорізи, на: {names}."
  sheet_frame:
    en: "A blank ring with the proportions of a sheet of paper is taken as its frame, and is not audited: {names}."
    ru: "Глухой контур с пропорциями листа принят за его рамку и не проверяется: {names}."
    uk: "Глухий контур із пропорціями аркуша прийнято за його рамку й не перевіряється: {names}."
  layers_off:
    en: "Most layers are marked as switched off, the current one too, as some converters leave them. All that are not frozen are read."
    ru: "Большинство слоёв, включая текущий, помечены выключенными, как бывает после конвертера. Прочитаны все незамороженные."
    uk: "Більшість шарів, зокрема поточний, позначено вимкненими, як буває після конвертера. Прочитано всі незаморожені."
  converter_errors:
    en: "The converter reported errors, so objects may be missing: {names}."
    ru: "Конвертер сообщил об ошибках, поэтому часть объектов может отсутствовать: {names}."
    uk: "Конвертер повідомив про помилки, тому частина об'єктів може бути відсутня: {names}."
read:
  dimension: {en: dimensions, ru: размеры, uk: розміри}
passed:
  hidden: {en: "frozen, switched off or invisible", ru: "заморожено, выключено или невидимо", uk: "заморожено, вимкнено або невидимо"}
  dashed: {en: in broken lines, ru: прерывистыми линиями, uk: переривчастими лініями}
