format: 1
vocabulary: 2
id: sp-31-114
designation: СП 31-114-2004
needs_parts: site.seismicity >= 7
language: ru
title:
  en: Design of housing and public buildings in seismic regions (Russia)
  ru: Проектирование жилых и общественных зданий в сейсмических районах (Россия)
  uk: Проєктування житлових і громадських будівель у сейсмічних районах (Росія)
edition: {en: "2004", ru: "2004", uk: "2004"}
standing:
  en: An advisory code of practice beside СНиП II-7, not today's governing code. The user states the values that it takes from СНиП II-7.
  ru: Рекомендательный свод правил к СНиП II-7, а не действующая норма. Значения из СНиП II-7 задаёт пользователь.
  uk: Рекомендаційний звід правил до СНиП II-7, а не чинна норма. Значення зі СНиП II-7 задає користувач.
