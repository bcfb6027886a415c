# Numbers, units, choices and lists.
"{quoted} is not yes or no":
  ru: "{0} не подходит: нужно «да» или «нет»"
  uk: "{0} не підходить: потрібно «так» або «ні»"
"{quoted} is not one of {choices}{tail}":
  ru: "{0} нет среди допустимых значений: {1}{2}"
  uk: "{0} немає серед допустимих значень: {1}{2}"
"{quoted} has no unit; write it as '{text} {unit}', or in the unit that you mean":
  ru: у значения {0} нет единицы измерения; напишите «{1} {2}» или укажите другую единицу
  uk: значення {0} не має одиниці вимірювання; напишіть «{1} {2}» або вкажіть іншу одиницю
"{quoted} is an angle; write a slope such as 1:2":
  ru: "{0} — это угол; задайте уклон, например 1:2"
  uk: "{0} — це кут; задайте ухил, наприклад 1:2"
"{quoted} is too large":
  ru: значение {0} слишком велико
  uk: значення {0} завелике
"{quoted} is not a whole number":
  ru: "{0} — не целое число"
  uk: "{0} — не ціле число"
"{quoted} must be greater than zero; leave it empty if it is not known":
  ru: значение {0} должно быть больше нуля; если оно неизвестно, оставьте его пустым
  uk: значення {0} має бути більшим за нуль; якщо воно невідоме, залиште його порожнім
"{quoted} must not be negative":
  ru: значение {0} не может быть отрицательным
  uk: значення {0} не може бути від'ємним
"{quoted} is below the least possible value, {number} {unit}":
  ru: "{0} меньше наименьшего возможного значения: {1} {2}"
  uk: "{0} менше за найменше можливе значення: {1} {2}"
"{quoted} is above the greatest possible value, {number} {unit}":
  ru: "{0} больше наибольшего возможного значения: {1} {2}"
  uk: "{0} більше за найбільше можливе значення: {1} {2}"
the value is longer than the limit of {number} characters:
  ru: знаков в значении больше допустимого ({0})
  uk: знаків у значенні більше за допустиме ({0})
"a list with one unit is written as {unit: ..., values: [...]}":
  ru: "список с общей единицей задаётся так: {unit: ..., values: [...]}"
  uk: "список зі спільною одиницею задають так: {unit: ..., values: [...]}"
expected a list:
  ru: нужен список
  uk: потрібен список
the list is longer than the limit of {number} items:
  ru: значений в списке больше допустимого ({0})
  uk: значень у списку більше за допустиме ({0})
it is empty:
  ru: значение не задано
  uk: значення не задано
"item {number}: {message}":
  ru: "позиция {0}: {1}"
  uk: "позиція {0}: {1}"
the rows are of unequal length:
  ru: строки разной длины
  uk: рядки різної довжини
the list is empty; leave the value out if it is not known:
  ru: список пуст; если значение неизвестно, не указывайте его
  uk: список порожній; якщо значення невідоме, не вказуйте його
an id is listed twice:
  ru: одно обозначение указано дважды
  uk: одне позначення вказано двічі
expected {number} items, found {number}:
  ru: "нужно значений: {0}, а задано: {1}"
  uk: "потрібно значень: {0}, а задано: {1}"
expected {message}, not a list or a mapping:
  ru: "здесь ожидается {0}, а не список или пары «ключ: значение»"
  uk: "тут очікується {0}, а не список чи пари «ключ: значення»"
the range {quoted} must run from the smaller value to the greater:
  ru: диапазон {0} должен идти от меньшего значения к большему
  uk: діапазон {0} має йти від меншого значення до більшого
a quantity in {unit}:
  ru: величина в {0}
  uk: величина в {0}
a plain number:
  ru: число без единицы
  uk: число без одиниці
unlimited:
  ru: «не ограничено»
  uk: «не обмежено»
one of {choices}:
  ru: одно из значений {0}
  uk: одне зі значень {0}
a yes or no:
  ru: «да» или «нет»
  uk: «так» або «ні»
a set of bars:
  ru: набор стержней
  uk: набір стрижнів
a text:
  ru: текст
  uk: текст
any value:
  ru: любое значение
  uk: будь-яке значення
"{quoted} is not {message}":
  ru: "{0} не подходит: ожидается {1}"
  uk: "{0} не підходить: очікується {1}"
a grade such as M50:
  ru: марка, например М50
  uk: марка, наприклад М50
a concrete class such as B15 or C12/15:
  ru: класс бетона, например В15 или C12/15
  uk: клас бетону, наприклад В15 або C12/15
"{quoted} is too high for a class such as B15; it looks like a grade":
  ru: "{0} слишком много для класса вроде В15; похоже, это марка"
  uk: "{0} забагато для класу на зразок В15; схоже, це марка"
"{quoted} is not a set of bars such as 4d12 or 4Ø12 + 2Ø10, or none":
  ru: "{0} не подходит: арматура задаётся как 4d12, 4Ø12 + 2Ø10 или «нет»"
  uk: "{0} не підходить: арматуру задають як 4d12, 4Ø12 + 2Ø10 або «немає»"
"{quoted} needs at least one bar, with a diameter of up to 100 mm":
  ru: "{0}: нужен хотя бы один стержень диаметром до 100 мм"
  uk: "{0}: потрібен хоча б один стрижень діаметром до 100 мм"
"{quoted} does not start with a number":
  ru: значение {0} должно начинаться с числа
  uk: значення {0} має починатися з числа
"{quoted} is not one number":
  ru: "{0} не читается как одно число"
  uk: "{0} не читається як одне число"
"{quoted} is ambiguous: write '{text} {text}', or {text} with fewer decimals":
  ru: "{0} можно понять двояко: напишите «{1} {2}» либо {3} с меньшим числом знаков после запятой"
  uk: "{0} можна зрозуміти двояко: напишіть «{1} {2}» або {3} із меншою кількістю знаків після коми"
"{quoted} is not a ratio such as 1:2":
  ru: "{0} не является отношением вида 1:2"
  uk: "{0} не є відношенням на зразок 1:2"
"{quoted} is not a unit":
  ru: "{0} не является единицей измерения"
  uk: "{0} не є одиницею вимірювання"
unknown unit {quoted}{tail}:
  ru: неизвестная единица измерения {0}{1}
  uk: невідома одиниця вимірювання {0}{1}
"{quoted} is not a number":
  ru: "{0} — не число"
  uk: "{0} — не число"
must be above zero:
  ru: значение должно быть больше нуля
  uk: значення має бути більшим за нуль
"{number} is too large":
  ru: число {0} слишком велико
  uk: число {0} завелике
