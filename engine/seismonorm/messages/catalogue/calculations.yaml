# A rule or a numerical method that fails on a building's data.
out of memory:
  ru: не хватило памяти
  uk: забракло пам'яті
the rule takes more than the limit of {number} steps on one element:
  ru: на одном элементе правило делает больше шагов, чем допустимо ({0})
  uk: на одному елементі правило робить більше кроків, ніж допустимо ({0})
rules {word} and {word} both apply, and disagree:
  ru: применимы оба правила, {0} и {1}, и их результаты расходятся
  uk: застосовні обидва правила, {0} і {1}, і їхні результати розходяться
the durable engine stopped before every rule had fired; use --engine native:
  ru: механизм durable остановился, не выполнив всех правил; используйте --engine native
  uk: механізм durable зупинився, не виконавши всіх правил; скористайтеся --engine native
"the durable engine cannot run on Python 3.13 or later: durable-rules calls PyEval_CallObject, which Python has removed. The default engine gives the same findings":
  ru: "механизм durable не работает в Python 3.13 и новее: durable-rules вызывает удалённую функцию PyEval_CallObject. Основной механизм даёт те же результаты"
  uk: "механізм durable не працює в Python 3.13 і новіших: durable-rules викликає вилучену функцію PyEval_CallObject. Основний механізм дає ті самі результати"
the durable engine cannot run ({foreign}); install seismonorm with the extra [durable], which needs a C compiler. The default engine gives the same findings:
  ru: механизм durable не запускается ({0}); установите seismonorm с дополнением [durable], для чего нужен компилятор C. Основной механизм даёт те же результаты
  uk: механізм durable не запускається ({0}); установіть seismonorm із доповненням [durable], для чого потрібен компілятор C. Основний механізм дає ті самі результати
durable-rules cannot hold {number} rules ({foreign}); use the default engine:
  ru: "durable-rules не вмещает столько правил: {0} ({1}); используйте основной механизм"
  uk: "durable-rules не вміщує стільки правил: {0} ({1}); скористайтеся основним механізмом"
division by zero:
  ru: деление на ноль
  uk: ділення на нуль
"lists of unequal length: {text} items":
  ru: "списки разной длины: {0}"
  uk: "списки різної довжини: {0}"
interpolate needs rising points, and as many values as points:
  ru: для interpolate нужны возрастающие точки и столько же значений
  uk: для interpolate потрібні точки за зростанням і стільки ж значень
range needs a number from 0 to {number}, not {number}:
  ru: для range нужно число от 0 до {0}, а не {1}
  uk: для range потрібне число від 0 до {0}, а не {1}
a list of {number} has no item {number}:
  ru: в списке длиной {0} нет позиции {1}
  uk: у списку завдовжки {0} немає позиції {1}
"two members cannot be put in order: both stand at {text}":
  ru: "два элемента нельзя упорядочить: у обоих значение {0}"
  uk: "два елементи не можна впорядкувати: в обох значення {0}"
the list of {message} is empty:
  ru: список «{0}» пуст
  uk: список «{0}» порожній
"{message} must be finite numbers":
  ru: "{0}: нужны конечные числа"
  uk: "{0}: потрібні скінченні числа"
"{message} must be above zero, but item {number} is {number}":
  ru: "{0}: значения должны быть больше нуля, а в позиции {1} стоит {2}"
  uk: "{0}: значення мають бути більшими за нуль, а в позиції {1} стоїть {2}"
"row {number} of the {message} has {number} values, but needs {number}: {message}":
  ru: "{1}: в строке {0} значений {2}, а нужно {3}: {4}"
  uk: "{1}: у рядку {0} значень {2}, а потрібно {3}: {4}"
row {number} of the {message} has {number} values, but row 1 has {number}:
  ru: "{1}: в строке {0} значений {2}, а в первой — {3}"
  uk: "{1}: у рядку {0} значень {2}, а в першому — {3}"
lists of unequal length ({foreign}):
  ru: списки разной длины ({0})
  uk: списки різної довжини ({0})
"lists of unequal length (periods: {number}, spatial modes: {number})":
  ru: "списки разной длины (периоды: {0}, пространственные формы: {1})"
  uk: "списки різної довжини (періоди: {0}, просторові форми: {1})"
periods must be listed from the longest to the shortest:
  ru: периоды нужно перечислять от большего к меньшему
  uk: періоди треба перелічувати від більшого до меншого
each storey needs an elevation of its own, above that of the storey below:
  ru: у каждого этажа должна быть своя отметка, выше отметки нижележащего
  uk: кожен поверх повинен мати свою позначку, вищу за позначку нижчого
"the first mode moves less at the top than at the bottom: list floors from the lowest up":
  ru: "в первой форме верх смещается меньше низа: перечисляйте перекрытия снизу вверх"
  uk: "у першій формі верх зміщується менше за низ: перелічуйте перекриття знизу вгору"
the mode shapes carry {number} of the mass, so they are not modes of these weights:
  ru: сумма модальных масс равна {0}, значит, формы колебаний не соответствуют этим весам
  uk: сума модальних мас дорівнює {0}, отже, форми коливань не відповідають цим вагам
the spatial shapes carry {number} of the mass, so they are not modes of these weights:
  ru: сумма модальных масс равна {0}, значит, пространственные формы не соответствуют этим весам
  uk: сума модальних мас дорівнює {0}, отже, просторові форми не відповідають цим вагам
a mode shape is zero at every floor:
  ru: одна из форм колебаний равна нулю на всех перекрытиях
  uk: одна з форм коливань дорівнює нулю на всіх перекриттях
"the flexibility matrix is not positive definite: its diagonal must be above zero":
  ru: "матрица податливости не является положительно определённой: её диагональ должна быть больше нуля"
  uk: "матриця податливості не є додатно визначеною: її діагональ має бути більшою за нуль"
"the flexibility matrix is not symmetric: compare ({number}, {number}) with ({number}, {number})":
  ru: "матрица податливости несимметрична: сравните ({0}, {1}) и ({2}, {3})"
  uk: "матриця податливості несиметрична: порівняйте ({0}, {1}) і ({2}, {3})"
the flexibility matrix is not positive definite:
  ru: матрица податливости не является положительно определённой
  uk: матриця податливості не є додатно визначеною
a record needs two or more times, in increasing order:
  ru: в записи нужно не менее двух моментов времени, по возрастанию
  uk: у записі потрібно щонайменше два моменти часу, за зростанням
"the record is sampled unevenly: the step after {number} s is {number} s, not {number} s":
  ru: "шаг записи неравномерен: после {0} с он равен {1} с, а не {2} с"
  uk: "крок запису нерівномірний: після {0} с він дорівнює {1} с, а не {2} с"
a record that does not vary has no correlation:
  ru: для постоянной записи корреляция не определена
  uk: для сталого запису кореляцію не визначено
band limits must increase, and number one more than the steps:
  ru: границы диапазонов должны возрастать, и их должно быть на одну больше, чем шагов
  uk: межі діапазонів мають зростати, і їх має бути на одну більше, ніж кроків
a record needs two or more accelerations, not all of them zero:
  ru: в записи нужно не менее двух ускорений, и не все нулевые
  uk: у записі потрібно щонайменше два прискорення, і не всі нульові
the time step must be above zero:
  ru: шаг по времени должен быть больше нуля
  uk: крок за часом має бути більшим за нуль
"the analysis would take over {number} time steps: check the step and the periods":
  ru: "число шагов расчёта по времени превысило бы {0}: проверьте шаг и периоды"
  uk: "кількість кроків розрахунку за часом перевищила б {0}: перевірте крок і періоди"
the damping ratio must be from 0 to below 1, not {number}:
  ru: коэффициент демпфирования должен быть не меньше 0 и меньше 1, а не {0}
  uk: коефіцієнт демпфування має бути не меншим за 0 і меншим за 1, а не {0}
"cannot take {number} modes: the model has {number}":
  ru: "задано форм колебаний: {0}, а в модели их {1}"
  uk: "задано форм коливань: {0}, а в моделі їх {1}"
the periods of the curve must increase:
  ru: периоды кривой должны возрастать
  uk: періоди кривої мають зростати
the curve covers {number} to {number} s, but a mode has {number} s:
  ru: кривая задана от {0} до {1} с, а период одной из форм равен {2} с
  uk: криву задано від {0} до {1} с, а період однієї з форм дорівнює {2} с
there is no moment of inertia about axis {number}:
  ru: нет момента инерции относительно оси {0}
  uk: немає моменту інерції відносно осі {0}
cross factors cannot be negative:
  ru: коэффициенты корреляции форм не могут быть отрицательными
  uk: коефіцієнти кореляції форм не можуть бути від'ємними
spatial shapes have no column {number}:
  ru: в пространственных формах нет столбца {0}
  uk: у просторових формах немає стовпця {0}
a direction needs three cosines whose squares add up to 1:
  ru: для направления нужны три косинуса с суммой квадратов, равной 1
  uk: для напрямку потрібні три косинуси із сумою квадратів, що дорівнює 1
the spatial shapes have {number} rows, but each mode needs one for each of {number} floors:
  ru: "строк в пространственных формах: {0}, а каждой форме нужно по строке на перекрытие (их {1})"
  uk: "рядків у просторових формах: {0}, а кожній формі потрібно по рядку на перекриття (їх {1})"
moments of inertia cannot be negative:
  ru: моменты инерции не могут быть отрицательными
  uk: моменти інерції не можуть бути від'ємними
a spatial mode moves no mass:
  ru: в одной из пространственных форм не смещается ни одна масса
  uk: в одній із просторових форм не зміщується жодна маса
"{kind}: {foreign} ({word} clause {text}, rule {word})":
  ru: "{0}: {1} ({2}, п. {3}, правило {4})"
  uk: "{0}: {1} ({2}, п. {3}, правило {4})"
