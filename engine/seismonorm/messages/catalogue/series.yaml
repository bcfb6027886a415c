# What the numerical methods call their inputs.
one for each floor:
  ru: по одному на перекрытие
  uk: по одному на перекриття
one for each axis:
  ru: по одному на ось
  uk: по одному на вісь
x and y:
  ru: x и y
  uk: x та y
three displacements and three rotations:
  ru: три перемещения и три поворота
  uk: три переміщення і три повороти
storey elevations:
  ru: отметки этажей
  uk: позначки поверхів
storey heights:
  ru: высоты этажей
  uk: висоти поверхів
storey stiffnesses:
  ru: жёсткости этажей
  uk: жорсткості поверхів
mode shapes:
  ru: формы колебаний
  uk: форми коливань
flexibility matrix:
  ru: матрица податливости
  uk: матриця податливості
shape factors:
  ru: коэффициенты форм
  uk: коефіцієнти форм
band limits:
  ru: границы диапазонов
  uk: межі діапазонів
frequency steps:
  ru: шаги по частоте
  uk: кроки за частотою
modal values:
  ru: значения по формам
  uk: значення за формами
mass shares:
  ru: доли модальных масс
  uk: частки модальних мас
periods of the curve:
  ru: периоды кривой
  uk: періоди кривої
values of the curve:
  ru: значения кривой
  uk: значення кривої
load coefficients:
  ru: коэффициенты нагрузки
  uk: коефіцієнти навантаження
moments of inertia:
  ru: моменты инерции
  uk: моменти інерції
cross factors:
  ru: коэффициенты корреляции форм
  uk: коефіцієнти кореляції форм
centres of mass:
  ru: центры масс
  uk: центри мас
direction cosines:
  ru: направляющие косинусы
  uk: напрямні косинуси
spatial shapes:
  ru: пространственные формы
  uk: просторові форми
times:
  ru: моменты времени
  uk: моменти часу
levels:
  ru: отметки
  uk: позначки
weights:
  ru: веса
  uk: ваги
frequencies:
  ru: частоты
  uk: частоти
accelerations:
  ru: ускорения
  uk: прискорення
periods:
  ru: периоды
  uk: періоди
modes:
  ru: формы
  uk: форми
factors:
  ru: коэффициенты
  uk: коефіцієнти
rotations:
  ru: повороты
  uk: повороти
forces:
  ru: силы
  uk: сили
floors:
  ru: перекрытия
  uk: перекриття
eccentricities:
  ru: эксцентриситеты
  uk: ексцентриситети
displacements:
  ru: перемещения
  uk: переміщення
