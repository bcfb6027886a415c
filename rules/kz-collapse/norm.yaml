format: 1
vocabulary: 2
id: kz-collapse
designation: Рекомендации РК (2012)
needs_parts: true
language: ru
title:
  en: Recommendations on protecting buildings from progressive collapse (Kazakhstan)
  ru: Рекомендации по защите зданий от прогрессирующего обрушения (Казахстан)
  uk: Рекомендації щодо захисту будівель від прогресуючого обвалення (Казахстан)
edition: {en: "first edition, introduced 1 May 2012", ru: "первое издание, введено 1 мая 2012 г.", uk: "перше видання, введено 1 травня 2012 р."}
standing:
  en: Guidance, not a governing code. Its text is encoded, its drawings are not.
  ru: Пособие, а не действующая норма. Внесён текст, но не рисунки.
  uk: Посібник, а не чинна норма. Внесено текст, але не рисунки.
