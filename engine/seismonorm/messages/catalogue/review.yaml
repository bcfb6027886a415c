# Decisions, remarks, reports and the user's copy of a norm.
a remark needs a text:
  ru: введите текст замечания
  uk: введіть текст зауваження
two axes are named {text}:
  ru: две оси имеют марку {0}
  uk: дві осі мають марку {0}
"date: there is no such day as {text}":
  ru: "date: даты {0} не существует"
  uk: "date: дати {0} не існує"
"{number} of the {number} clauses of {text} were found, so this may be another document. Each clause must begin a line with its number, typed as text: save automatic numbering as PDF":
  ru: "найдено пунктов: {0} из {1}, так что это, возможно, не {2}. Каждый пункт должен начинаться с новой строки своим номером, набранным как текст; документ с автоматической нумерацией сохраните в PDF"
  uk: "знайдено пунктів: {0} із {1}, тож це, можливо, не {2}. Кожен пункт має починатися з нового рядка своїм номером, набраним як текст; документ з автоматичною нумерацією збережіть у PDF"
it is too large once unpacked:
  ru: после распаковки он слишком велик
  uk: після розпакування він завеликий
a copy of a norm must be one of {text}:
  ru: экземпляр нормы должен быть файлом {0}
  uk: примірник норми має бути файлом {0}
"cannot read this as {word}: {foreign}":
  ru: "не удалось прочитать файл как {0}: {1}"
  uk: "не вдалося прочитати файл як {0}: {1}"
the file holds no text; if it is a scan, have its text recognised first:
  ru: в файле нет текста; если это скан, сначала распознайте его
  uk: у файлі немає тексту; якщо це скан, спершу розпізнайте його
a BCF report selects objects of an IFC model, and this input has no IFC GlobalIds; audit the IFC file, or choose html, docx or xlsx:
  ru: отчёт BCF указывает на объекты модели IFC, а в исходных данных нет их GlobalId; проверьте сам файл IFC или выберите html, docx или xlsx
  uk: звіт BCF вказує на об'єкти моделі IFC, а у вихідних даних немає їхніх GlobalId; перевірте сам файл IFC або виберіть html, docx чи xlsx
unknown format {quoted}{tail}:
  ru: неизвестный формат {0}{1}
  uk: невідомий формат {0}{1}
unknown language {quoted}; use {text}:
  ru: неизвестный язык {0}; подходят {1}
  uk: невідома мова {0}; підходять {1}
only a docx report quotes the clauses on request:
  ru: текст пунктов можно добавить только в отчёт docx
  uk: текст пунктів можна додати лише до звіту docx
no copy of the norm is attached; run `seismonorm attach COPY --norm {word}`:
  ru: экземпляр нормы не подключён; выполните `seismonorm attach ФАЙЛ --norm {0}`
  uk: примірник норми не долучено; виконайте `seismonorm attach ФАЙЛ --norm {0}`
"there is nothing to plot: no load case has its floor levels and loads yet":
  ru: "график строить не по чему: ни в одном загружении ещё нет отметок перекрытий и нагрузок"
  uk: "графік будувати нема з чого: у жодному завантаженні ще немає позначок перекриттів і навантажень"
a report would overwrite this file, which may hold facts, decisions or edits; choose another -o:
  ru: отчёт заменил бы этот файл, а в нём могут быть данные, решения или правки; укажите другой путь в -o
  uk: звіт замінив би цей файл, а в ньому можуть бути дані, рішення чи правки; вкажіть інший шлях у -o
