# Notes on traced plans and corrections. They are merged with plan/notes.yaml.
assumptions:
  traced_sizes:
    en: "Traced from {file}: {names}. A traced point is good to {point} mm and the scale to {stretch}, so a size that was not typed is a range."
    ru: "Обведено по {file}: {names}. Точность точки — {point} мм, масштаба — {stretch}, поэтому размер, не введённый числом, задан интервалом."
    uk: "Обведено за {file}: {names}. Точність точки — {point} мм, масштабу — {stretch}, тому розмір, не введений числом, задано інтервалом."
  corrected:
    en: "The drawing was read with these corrections: {names}."
    ru: "Чертёж прочитан с исправлениями: {names}."
    uk: "Креслення прочитано з виправленнями: {names}."
warnings:
  nothing_drawn:
    en: "No wall or column is drawn yet."
    ru: "Пока не начерчено ни одной стены или колонны."
    uk: "Поки не накреслено жодної стіни чи колони."
  partly_traced:
    en: "Not marked as drawn whole: {names}. Piers and bays are those of what is drawn so far."
    ru: "Не отмечено, что этаж начерчен полностью: {names}. Простенки и шаг стен определены по тому, что уже начерчено."
    uk: "Не позначено, що поверх накреслено повністю: {names}. Простінки й крок стін визначено за тим, що вже накреслено."
  storeys_open:
    en: "The plan does not say that all storeys are drawn, so their number is not known."
    ru: "Не отмечено, что начерчены все этажи, поэтому их число неизвестно."
    uk: "Не позначено, що накреслено всі поверхи, тому їх кількість невідома."
  scale_unchecked:
    en: "The scale rests on one dimension; check it against a second: {names}."
    ru: "Масштаб задан по одному размеру; проверьте его по второму: {names}."
    uk: "Масштаб задано за одним розміром; перевірте його за другим: {names}."
  scale_mismatch:
    en: "The dimensions that set the scale disagree by {off}, and traced sizes are that much less certain: {names}."
    ru: "Размеры, задающие масштаб, расходятся на {off}; на столько же расширены интервалы обведённых размеров: {names}."
    uk: "Розміри, що задають масштаб, розходяться на {off}; на стільки ж розширено інтервали обведених розмірів: {names}."
  underlay_missing:
    en: "The underlay cannot be found, so plans are shown without it: {names}."
    ru: "Подложка не найдена, планы показаны без неё: {names}."
    uk: "Підкладку не знайдено, плани показано без неї: {names}."
  underlay_changed:
    en: "The underlay has changed since it was traced; compare the plan with it: {names}."
    ru: "Подложка изменилась после обводки; сверьте с ней план: {names}."
    uk: "Підкладка змінилася після обведення; звірте з нею план: {names}."
  stray_openings:
    en: "These openings lie outside their walls, so those walls have no piers: {names}."
    ru: "Эти проёмы лежат вне своих стен, поэтому простенки этих стен не определены: {names}."
    uk: "Ці прорізи лежать поза своїми стінами, тому простінки цих стін не визначено: {names}."
  idle_seams:
    en: "These seams do not run right across the building, and were not used: {names}."
    ru: "Эти швы не пересекают здание целиком и не учтены: {names}."
    uk: "Ці шви не перетинають будівлю повністю, і їх не враховано: {names}."
  corrections_unfit:
    en: "These corrections no longer fit the drawing, and were not applied. Make them again or delete them: {names}."
    ru: "Эти исправления больше не подходят к чертежу и не применены. Внесите их заново или удалите: {names}."
    uk: "Ці виправлення більше не підходять до креслення, і їх не застосовано. Внесіть їх знову або видаліть: {names}."
  corrections_needless:
    en: "The drawing already has an element where these corrections add one, and its own was used: {names}."
    ru: "Там, где эти исправления добавляют элемент, на чертеже он уже есть; учтён элемент чертежа: {names}."
    uk: "Там, де ці виправлення додають елемент, на кресленні він уже є; враховано елемент креслення: {names}."
  facts_set_aside:
    en: "These are not on the plan now, so the facts stated about them were not used: {names}."
    ru: "Этих элементов сейчас нет на плане, поэтому указанные для них данные не учтены: {names}."
    uk: "Цих елементів зараз немає на плані, тому вказані для них дані не враховано: {names}."
  typed_far_off:
    en: "A typed size is far from the drawn one. The typed size was used: {names}."
    ru: "Введённый размер сильно отличается от начерченного. Учтён введённый: {names}."
    uk: "Введений розмір дуже відрізняється від накресленого. Враховано введений: {names}."
