format: 1
vocabulary: 2
id: ua-seismic
designation: Сейсмостійке проєктування, розд. 3–4
needs_parts: design_seismicity >= 6
language: uk
title:
  en: Chapters 3 and 4 of a Ukrainian study text on seismic design
  ru: Главы 3 и 4 украинского учебного текста по сейсмостойкому проектированию
  uk: Розділи 3 і 4 навчального тексту із сейсмостійкого проєктування
edition: {en: undated, ru: без даты, uk: без дати}
standing:
  en: A study text, not a code. Findings cite its own sections and do not show compliance with any ДБН.
  ru: Учебный текст, а не норма. Выводы ссылаются на его разделы и не подтверждают соответствие ДБН.
  uk: Навчальний текст, а не норма. Висновки посилаються на його розділи й не підтверджують відповідність ДБН.
