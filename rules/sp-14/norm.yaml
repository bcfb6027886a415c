format: 1
id: sp-14
designation: СП 14.13330.2018
language: ru
title:
  en: Construction in seismic regions (Russia)
  ru: Строительство в сейсмических районах (Россия)
  uk: Будівництво в сейсмічних районах (Росія)
edition: {en: "2018, original text", ru: "2018, первоначальная редакция", uk: "2018, первісна редакція"}
standing:
  en: The code that Russian projects are reviewed against, WITHOUT its later amendments. Only sections 4 to 6 are encoded. Check each finding against the text in force.
  ru: Норма, по которой проходят экспертизу в России, БЕЗ последующих изменений. Внесены только разделы 4–6. Сверяйте выводы с действующей редакцией.
  uk: Норма, за якою проходять експертизу в Росії, БЕЗ пізніших змін. Внесено лише розділи 4–6. Звіряйте висновки з чинною редакцією.
