format: 1
vocabulary: 2
id: series-2.96s
designation: Серия 0.00-2.96с, выпуск 0-5
needs_parts: frame_in_scope
language: ru
title:
  en: Strengthening precast frames of series II-04 and 1.020 against earthquakes (Russia)
  ru: Повышение сейсмостойкости сборных каркасов серий ИИ-04 и 1.020 (Россия)
  uk: Підвищення сейсмостійкості збірних каркасів серій ИИ-04 і 1.020 (Росія)
edition: {en: "issue 0-5, explanatory note and appendices", ru: "выпуск 0-5, пояснительная записка и приложения", uk: "випуск 0-5, пояснювальна записка й додатки"}
standing:
  en: A catalogue of typical details, not a code, and no substitute for one. Its text is encoded, its drawings are not.
  ru: Каталог типовых решений, а не норма, и норм не заменяет. Внесён текст, но не чертежи.
  uk: Каталог типових рішень, а не норма, і норм не замінює. Внесено текст, але не креслення.
