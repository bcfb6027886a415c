format: 1
id: town-rules
language: ru
title: {en: Made-up rules that test compatibility, ru: Вымышленные правила для проверки совместимости}
