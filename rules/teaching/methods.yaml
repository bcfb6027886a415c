# The numerical methods that rules call, in words. {0}, {1} and so on are the arguments.
# `formula` is printed in place of the call: a, b and c are the arguments, and `sum(j, ...)` runs over j.
# `factors` makes the method a plain product of those arguments. `letters` name arguments that have no symbol.

mass_levels:
  letters: [z, h]
  words:
    en: the height of each storey's top above the base, from the floor levels {0} and the storey heights {1}
    ru: высота верха каждого этажа над основанием, по отметкам {0} и высотам этажей {1}
    uk: висота верху кожного поверху над основою, за позначками {0} і висотами поверхів {1}

shear_flexibility:
  letters: [C]
  words:
    en: the flexibility matrix of storeys that act as springs in series, with the stiffnesses {0}
    ru: матрица податливости этажей, работающих как последовательные пружины с жёсткостями {0}
    uk: матриця податливості поверхів, що працюють як послідовні пружини з жорсткостями {0}

natural_periods:
  words:
    en: the periods of free vibration of a cantilever with the weights {0} and the flexibility {1}, the longest first
    ru: периоды свободных колебаний консоли с весами {0} и податливостью {1}, по убыванию
    uk: періоди вільних коливань консолі з вагами {0} і податливістю {1}, за спаданням

natural_modes:
  words:
    en: the shapes of free vibration of a cantilever with the weights {0} and the flexibility {1}
    ru: формы свободных колебаний консоли с весами {0} и податливостью {1}
    uk: форми вільних коливань консолі з вагами {0} і податливістю {1}

checked_modes:
  words:
    en: the stated shapes {2}, once they are seen to fit the weights {0} and the periods {1}
    ru: заданные формы {2}, проверенные на соответствие весам {0} и периодам {1}
    uk: задані форми {2}, перевірені на відповідність вагам {0} і періодам {1}

cantilever_factors:
  formula: b_ik * sum(j, a_j * b_ij) / sum(j, a_j * b_ij ^ 2)
  letters: [Q, Y_ik]
  words:
    en: each mode's displacements {1}, scaled by how strongly the ground excites that mode under the weights {0}
    ru: смещения {1} каждой формы, умноженные на меру того, насколько грунт возбуждает эту форму при весах {0}
    uk: зміщення {1} кожної форми, помножені на міру того, наскільки ґрунт збуджує цю форму за ваг {0}

spatial_component:
  letters: [Q, T, U, j]
  words:
    en: component number {3} of the spatial shapes {2}, for each mode and floor
    ru: составляющая номер {3} пространственных форм {2}, для каждой формы и этажа
    uk: складова номер {3} просторових форм {2}, для кожної форми й поверху

translation_factors:
  words:
    en: how strongly ground that moves along each axis excites the shapes {2}, with the weights {0} and the moments of inertia {1}
    ru: мера возбуждения форм {2} при движении грунта вдоль каждой оси, при весах {0} и моментах инерции {1}
    uk: міра збудження форм {2} під час руху ґрунту вздовж кожної осі, за ваг {0} і моментів інерції {1}

rotation_factors:
  words:
    en: how strongly ground that turns about each axis excites the shapes {2}, with the weights {0}, moments of inertia {1}, mass centres {3} and levels {4}
    ru: мера возбуждения форм {2} при повороте грунта вокруг каждой оси, при весах {0}, моментах инерции {1}, центрах масс {3} и отметках {4}
    uk: міра збудження форм {2} під час повороту ґрунту навколо кожної осі, за ваг {0}, моментів інерції {1}, центрів мас {3} і позначок {4}

along_direction:
  words:
    en: the factors {0} of each mode, projected on the direction with the cosines {1}
    ru: проекция коэффициентов {0} каждой формы на направление с косинусами {1}
    uk: проєкція коефіцієнтів {0} кожної форми на напрямок із косинусами {1}

along_worst_direction:
  words:
    en: the factors {0} of each mode, in the direction that excites it most
    ru: коэффициенты {0} каждой формы в самом опасном для неё направлении
    uk: коефіцієнти {0} кожної форми в найнебезпечнішому для неї напрямку

first_modes:
  words:
    en: the values {0} of the lowest modes, {1} in number
    ru: значения {0} для низших форм, число которых равно {1}
    uk: значення {0} для нижчих форм, кількість яких дорівнює {1}

scale_modes:
  factors: [1, 0]
  words:
    en: the values {0} times the factor {1} of their mode
    ru: значения {0}, умноженные на коэффициент {1} своей формы
    uk: значення {0}, помножені на коефіцієнт {1} своєї форми

mass_shares:
  formula: sum(k, a_k * b_ik) / sum(k, a_k)
  words:
    en: the share of the weights {0} that moves in each mode, by the shape factors {1}
    ru: доля весов {0}, вовлечённая в каждую форму, по коэффициентам формы {1}
    uk: частка ваг {0}, залучена до кожної форми, за коефіцієнтами форми {1}

modes_to_reach:
  words:
    en: the number of modes whose shares {0} add up to {1}
    ru: число форм, доли {0} которых в сумме достигают значения {1}
    uk: кількість форм, частки {0} яких у сумі досягають значення {1}

period_ratios:
  formula: "'a_i+1' / a_i"
  words:
    en: the ratio of each next period {0} to the one before
    ru: отношение каждого следующего периода {0} к предыдущему
    uk: відношення кожного наступного періоду {0} до попереднього

spectrum_values:
  words:
    en: the curve through the periods {1} and the values {2}, read at the periods {0}
    ru: ординаты кривой, заданной периодами {1} и значениями {2}, при периодах {0}
    uk: ординати кривої, заданої періодами {1} і значеннями {2}, за періодів {0}

inertia_forces:
  factors: [0, 1]
  words:
    en: each floor's weight {0} times its coefficient {1}
    ru: вес {0} каждого этажа, умноженный на коэффициент {1}
    uk: вага {0} кожного поверху, помножена на коефіцієнт {1}

inertia_moments:
  letters: [J, j, ε_ik]
  words:
    en: each floor's moment of inertia {0} about axis {1}, times its angular acceleration {2}
    ru: момент инерции {0} каждого перекрытия относительно оси {1}, умноженный на угловое ускорение {2}
    uk: момент інерції {0} кожного перекриття відносно осі {1}, помножений на кутове прискорення {2}

modal_torques:
  factors: [0, 1]
  words:
    en: each floor's force {0} times its eccentricity {1}
    ru: сила {0} на каждом этаже, умноженная на эксцентриситет {1}
    uk: сила {0} на кожному поверсі, помножена на ексцентриситет {1}

modal_shears:
  formula: "sum('j≥k', a_ij)"
  words:
    en: in each mode, the sum of the loads {0} on a storey and on all above it
    ru: в каждой форме — сумма нагрузок {0} на этаж и на все этажи выше него
    uk: у кожній формі — сума навантажень {0} на поверх і на всі поверхи над ним

modal_moments:
  formula: "sum('j≥k', a_ij * (b_j - 'b_k−1'))"
  words:
    en: in each mode, the moment about a storey's base of the forces {0} at the heights {1}
    ru: в каждой форме — момент сил {0}, приложенных на высотах {1}, относительно низа этажа
    uk: у кожній формі — момент сил {0}, прикладених на висотах {1}, відносно низу поверху

modal_displacements:
  letters: [F_ik]
  words:
    en: the forces {0} over the mass of the weights {1} and over the square of the circular frequency, which follows from the periods {2}
    ru: силы {0}, делённые на массу, отвечающую весам {1}, и на квадрат круговой частоты, отвечающей периодам {2}
    uk: сили {0}, поділені на масу, що відповідає вагам {1}, і на квадрат колової частоти, що відповідає періодам {2}

modal_drifts:
  formula: "(a_ik - 'a_i,k−1') / (b_k - 'b_k−1')"
  words:
    en: the difference of the displacements {0} over each storey, divided by that of the heights {1}
    ru: разность перемещений {0} верха и низа этажа, делённая на разность высот {1}
    uk: різниця переміщень {0} верху й низу поверху, поділена на різницю висот {1}

srss:
  formula: sqrt(sum(i, a_i ^ 2))
  letters: [N_i]
  words:
    en: the root of the sum of the squares of the values {0} over the modes
    ru: корень из суммы квадратов величин {0} по формам колебаний
    uk: корінь із суми квадратів величин {0} за формами коливань

combine_modes:
  formula: "sqrt(sum(i, a_i ^ 2) + sum(i, b_i * abs(a_i * 'a_i+1')))"
  letters: [N_i]
  words:
    en: the root of the sum of the squares of the values {0} over the modes; modes with close periods add a cross term with the factor {1}
    ru: корень из суммы квадратов величин {0} по формам; формы с близкими периодами дают перекрёстный член с коэффициентом {1}
    uk: корінь із суми квадратів величин {0} за формами; форми з близькими періодами дають перехресний член із коефіцієнтом {1}

sampling_step:
  words:
    en: the even step between the times {0}
    ru: постоянный шаг между моментами времени {0}
    uk: сталий крок між моментами часу {0}

record_peak:
  words:
    en: the largest of the accelerations {0}, of either sign
    ru: наибольшее по модулю из ускорений {0}
    uk: найбільше за модулем із прискорень {0}

record_correlation:
  words:
    en: the correlation coefficient of the records {0} and {2}
    ru: коэффициент корреляции записей {0} и {2}
    uk: коефіцієнт кореляції записів {0} і {2}

record_response:
  words:
    en: the peak acceleration, under the record {0}, of an oscillator with the period {2} and the damping {3}
    ru: пиковое ускорение осциллятора с периодом {2} и затуханием {3} при воздействии {0}
    uk: пікове прискорення осцилятора з періодом {2} і згасанням {3} за впливу {0}

period_grid:
  letters: [T_a, T_b]
  words:
    en: closely spaced periods from {0} to {1}
    ru: частая сетка периодов от {0} до {1}
    uk: густа сітка періодів від {0} до {1}

peak_displacements:
  letters: [η, T, ξ, a, Δt]
  words:
    en: each floor's largest displacement under the record {3}, followed in time through the modes with the factors {0}, periods {1} and damping {2}
    ru: наибольшее перемещение каждого перекрытия при воздействии {3}, из расчёта во времени по формам с коэффициентами {0}, периодами {1} и затуханием {2}
    uk: найбільше переміщення кожного перекриття за впливу {3}, з розрахунку в часі за формами з коефіцієнтами {0}, періодами {1} і згасанням {2}

peak_drifts:
  letters: [η, T, ξ, a, Δt]
  words:
    en: each storey's largest drift under the record {3}, followed in time through the modes with the factors {0}, periods {1} and damping {2}
    ru: наибольший перекос каждого этажа при воздействии {3}, из расчёта во времени по формам с коэффициентами {0}, периодами {1} и затуханием {2}
    uk: найбільший перекіс кожного поверху за впливу {3}, з розрахунку в часі за формами з коефіцієнтами {0}, періодами {1} і згасанням {2}

peak_shears:
  letters: [η, T, ξ, a, Δt]
  words:
    en: each storey's largest elastic shear under the record {3}, followed in time through the modes with the factors {0}, periods {1} and damping {2}
    ru: наибольшая упругая поперечная сила каждого этажа при воздействии {3}, из расчёта во времени по формам с коэффициентами {0}, периодами {1} и затуханием {2}
    uk: найбільша пружна поперечна сила кожного поверху за впливу {3}, з розрахунку в часі за формами з коефіцієнтами {0}, періодами {1} і згасанням {2}

peak_accelerations:
  letters: [η, T, ξ, a, Δt]
  words:
    en: each floor's largest acceleration under the record {3}, followed in time through the modes with the factors {0}, periods {1} and damping {2}
    ru: наибольшее ускорение каждого перекрытия при воздействии {3}, из расчёта во времени по формам с коэффициентами {0}, периодами {1} и затуханием {2}
    uk: найбільше прискорення кожного перекриття за впливу {3}, з розрахунку в часі за формами з коефіцієнтами {0}, періодами {1} і згасанням {2}

floor_spectra:
  letters: [η, T, ξ, a, Δt]
  words:
    en: each floor's response spectrum under the record {3}, followed in time through the modes with the factors {0}, periods {1} and damping {2}
    ru: спектр ответа каждого перекрытия при воздействии {3}, из расчёта во времени по формам с коэффициентами {0}, периодами {1} и затуханием {2}
    uk: спектр відгуку кожного перекриття за впливу {3}, з розрахунку в часі за формами з коефіцієнтами {0}, періодами {1} і згасанням {2}

frequency_grid:
  letters: [f, Δf, f_0]
  words:
    en: frequencies through the bands {0} at the steps {1}, together with the frequencies {2}
    ru: частоты в диапазонах {0} с шагами {1}, а также частоты {2}
    uk: частоти в діапазонах {0} із кроками {1}, а також частоти {2}
