# Concrete and steel frames: their layout, joints, bracing and flat slabs.
subject: {en: Frames, ru: Каркасы, uk: Каркаси}
attributes:
  compartment:
    column_spacing: {unit: m, en: largest distance between column axes, ru: наибольший шаг колонн, uk: найбільший крок колон,
      help: {en: "Between the axes of neighbouring columns, in whichever direction it is greater.", ru: "Между осями соседних колонн, в том направлении, где он больше.", uk: "Між осями сусідніх колон, у тому напрямку, де він більший."}}
    plan_projection: {unit: m, sign: non_negative, en: largest projection of the outer walls in plan, ru: наибольший выступ наружных стен в плане, uk: найбільший виступ зовнішніх стін у плані,
      help: {en: From the face of the main wall to the face that stands out; zero if there is none., ru: "От грани основной стены до грани выступающей части; ноль, если выступов нет.", uk: "Від грані основної стіни до грані виступної частини; нуль, якщо виступів немає."}}
    rigid_joints_both_ways: {type: boolean, en: frames with rigid joints run in both directions, ru: рамы с жёсткими узлами есть в обоих направлениях, uk: рами з жорсткими вузлами є в обох напрямках,
      help: {en: The beam-to-column joints carry moment both along and across the building., ru: "Узлы ригелей с колоннами передают момент и вдоль, и поперёк здания.", uk: "Вузли ригелів із колонами передають момент і вздовж, і впоперек будівлі."}}
    cladding:
      type: choice
      en: outer walls of the frame
      ru: ограждающие стены каркаса
      uk: огороджувальні стіни каркаса
      help: {en: Infill stands on each floor; self-supporting walls stand on their own foundation., ru: "Заполнение опирается на каждое перекрытие, самонесущие стены — на свой фундамент.", uk: "Заповнення спирається на кожне перекриття, самонесучі стіни — на свій фундамент."}
      choices:
        light_panels: {en: light curtain panels, ru: лёгкие навесные панели, uk: легкі навісні панелі}
        heavy_panels: {en: heavy panels, ru: тяжёлые панели, uk: важкі панелі}
        masonry_infill: {en: masonry infill, ru: каменное заполнение, uk: кам'яне заповнення}
        self_bearing_masonry: {en: self-bearing masonry, ru: самонесущая кладка, uk: самонесуча кладка}
    joint_confinement:
      type: choice
      en: confining steel in the core of rigid joints
      ru: косвенное армирование жёстких узлов
      uk: непряме армування жорстких вузлів
      help: {en: The transverse steel in the column within the depth of the beams., ru: Поперечная арматура колонны в пределах высоты ригелей., uk: Поперечна арматура колони в межах висоти ригелів.}
      choices:
        meshes: {en: welded meshes, ru: сварные сетки, uk: зварні сітки}
        spirals: {en: spirals, ru: спирали, uk: спіралі}
        closed_hoops: {en: closed hoops, ru: замкнутые хомуты, uk: замкнуті хомути}
        none: {en: "none, or open links", ru: нет или открытые хомуты, uk: немає або відкриті хомути}
    joint_confinement_calculated: {type: boolean, default: false, en: "the joint cores need, and have, confining steel by calculation", ru: косвенное армирование узлов требуется и принято по расчёту, uk: непряме армування вузлів потрібне й прийняте за розрахунком}
    joint_hoop_spacing: {unit: mm, en: spacing of hoops in the joint cores, ru: шаг хомутов в узлах, uk: крок хомутів у вузлах,
      help: {en: "Between hoop centres in the column, within the depth of the beams.", ru: Между осями хомутов колонны в пределах высоты ригелей., uk: Між осями хомутів колони в межах висоти ригелів.}}
    joint_hoop_diameter: {unit: mm, en: diameter of hoops in the joint cores, ru: диаметр хомутов в узлах, uk: діаметр хомутів у вузлах,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    braced_by:
      type: choice
      en: what braces the frame
      ru: элементы жёсткости каркаса
      uk: елементи жорсткості каркаса
      help: {en: "Choose shear walls if there are any, even together with cores or braces.", ru: "Выберите диафрагмы, если они есть, даже вместе с ядрами или связями.", uk: "Оберіть діафрагми, якщо вони є, навіть разом із ядрами або в'язями."}
      choices:
        diaphragms: {en: diaphragms, ru: диафрагмы, uk: діафрагми}
        cores: {en: cores only, ru: только ядра жёсткости, uk: лише ядра жорсткості}
        braces: {en: braces only, ru: только связи, uk: лише в'язі}
    bracing_continuous: {type: boolean, en: "diaphragms, braces and cores run unbroken up the building", ru: "диафрагмы, связи и ядра непрерывны по высоте", uk: "діафрагми, в'язі та ядра суцільні за висотою",
      help: {en: "Compare the storey plans: each one goes down to the foundation with no gap or shift.", ru: "Сравните планы этажей: каждый элемент доходит до фундамента без разрывов и смещений.", uk: "Порівняйте плани поверхів: кожен елемент доходить до фундаменту без розривів і зміщень."}}
    bracing_symmetric: {type: boolean, en: "diaphragms, braces and cores are even and symmetric in both directions", ru: "диафрагмы, связи и ядра равномерны и симметричны в обоих направлениях", uk: "діафрагми, в'язі та ядра рівномірні й симетричні в обох напрямках",
      help: {en: "Judge on the plan, about the centre of gravity of the compartment.", ru: "Оцените по плану, относительно центра тяжести отсека.", uk: "Оцініть за планом, відносно центра ваги відсіку."}}
    longitudinal_diaphragm_count: {type: integer, en: longitudinal diaphragms in different planes, ru: число продольных диафрагм в разных плоскостях, uk: кількість поздовжніх діафрагм у різних площинах,
      help: {en: Count the axes that have shear walls; several on one axis count as one., ru: Считайте оси с диафрагмами; несколько на одной оси считаются за одну., uk: Рахуйте осі з діафрагмами; кілька на одній осі вважають за одну.}}
    transverse_diaphragm_count: {type: integer, en: transverse diaphragms in different planes, ru: число поперечных диафрагм в разных плоскостях, uk: кількість поперечних діафрагм у різних площинах,
      help: {en: Count the axes that have shear walls; several on one axis count as one., ru: Считайте оси с диафрагмами; несколько на одной оси считаются за одну., uk: Рахуйте осі з діафрагмами; кілька на одній осі вважають за одну.}}
    diaphragm_spacing: {unit: m, en: largest distance between diaphragms, ru: наибольшее расстояние между диафрагмами, uk: найбільша відстань між діафрагмами}
    diaphragm_stiffness_change: {unit: "%", en: largest change in diaphragm stiffness between storeys, ru: наибольшее изменение жёсткости диафрагм соседних этажей, uk: найбільша зміна жорсткості діафрагм сусідніх поверхів,
      help: {en: "The difference between two neighbouring storeys, as a share of the lower one's stiffness.", ru: Разность жёсткостей двух соседних этажей в долях жёсткости нижнего., uk: Різниця жорсткостей двох сусідніх поверхів у частках жорсткості нижнього.}}
    column_capitals: {type: boolean, default: false, en: the flat slabs rest on capitals, ru: безбалочные плиты с капителями, uk: безбалкові плити з капітелями,
      help: {en: "The column heads are flared, or the slab is thickened over them.", ru: Верх колонн уширен или плита над ними утолщена., uk: Верх колон розширено або плиту над ними потовщено.}}
    perimeter_beams: {type: boolean, en: every floor rests on beams along the outer columns, ru: перекрытия по наружному контуру опёрты на ригели, uk: перекриття зовнішнім контуром оперто на ригелі,
      help: {en: Beams run between the outer columns at every floor., ru: Между крайними колоннами на каждом этаже идут ригели., uk: Між крайніми колонами на кожному поверсі йдуть ригелі.}}
    precast_column_storeys: {type: integer, en: storeys spanned by one precast column piece, ru: число этажей на один сборный элемент колонны, uk: кількість поверхів на один збірний елемент колони,
      help: {en: How many storeys one factory-made piece spans between splices., ru: Сколько этажей занимает один заводской элемент между стыками., uk: Скільки поверхів займає один заводський елемент між стиками.}}
    progressive_collapse_checked: {type: boolean, default: false, en: designed against progressive collapse by an approved method, ru: выполнен расчёт на прогрессирующее разрушение по согласованной методике, uk: виконано розрахунок на прогресуюче руйнування за погодженою методикою,
      help: {en: Yes if the calculation and the approval of its method are submitted., ru: "Да, если представлены расчёт и согласование его методики.", uk: "Так, якщо подано розрахунок і погодження його методики."}}
    column_bases:
      type: choice
      en: joint of the columns with the foundations
      ru: сопряжение колонн с фундаментами
      uk: з'єднання колон із фундаментами
      help: {en: As in the analysis model and the base detail., ru: По расчётной схеме и узлу опирания колонны., uk: За розрахунковою схемою та вузлом обпирання колони.}
      choices:
        fixed: {en: fixed, ru: защемление, uk: защемлення}
        pinned: {en: pinned, ru: шарнирное, uk: шарнірне}
    roof_girders_pinned: {type: boolean, en: the roof girders are pinned to the columns, ru: ригели покрытия опёрты шарнирно, uk: ригелі покриття оперто шарнірно,
      help: {en: Their joints with the columns carry no moment., ru: Их узлы опирания на колонны не передают момента., uk: Їхні вузли обпирання на колони не передають моменту.}}
    frame_span: {unit: m, en: largest span of a single-storey frame, ru: наибольший пролёт одноэтажного каркаса, uk: найбільший прогін одноповерхового каркаса,
      help: {en: Between the axes of the columns that carry one roof girder., ru: "Между осями колонн, на которые опирается стропильная конструкция.", uk: "Між осями колон, на які спирається кроквяна конструкція."}}
    roof_girder_spacing: {unit: m, en: spacing of the roof girders or trusses, ru: шаг стропильных конструкций, uk: крок кроквяних конструкцій,
      help: {en: Between the axes of neighbouring roof trusses or beams; the largest., ru: Между осями соседних ферм или балок покрытия; наибольший., uk: Між осями сусідніх ферм або балок покриття; найбільший.}}
    secondary_trusses: {type: boolean, en: roof trusses rest on secondary trusses, ru: есть подстропильные конструкции, uk: є підкроквяні конструкції,
      help: {en: Trusses or beams along the column rows that carry roof girders between columns., ru: "Фермы или балки вдоль рядов колонн, несущие стропильные конструкции между колоннами.", uk: "Ферми або балки вздовж рядів колон, що несуть кроквяні конструкції між колонами."}}
    trussed_roof: {type: boolean, superseded_by: roof.framing, en: the roof is carried by trusses, ru: покрытие по фермам, uk: покриття по фермах,
      help: {en: Yes if trusses of any material carry the roof., ru: "Да, если покрытие несут фермы из любого материала.", uk: "Так, якщо покриття несуть ферми з будь-якого матеріалу."}}
    roof_braced_horizontally: {type: boolean, en: the roof is braced in the planes of its chords, ru: покрытие имеет связи в плоскостях поясов, uk: покриття має в'язі у площинах поясів,
      help: {en: "See the bracing plan of the roof: diagonals join the chords of neighbouring trusses.", ru: "По схеме связей покрытия: пояса соседних ферм соединены раскосами.", uk: "За схемою в'язей покриття: пояси сусідніх ферм з'єднано розкосами."}}
    roof_braced_vertically: {type: boolean, en: the roof has vertical bracing, ru: покрытие имеет вертикальные связи, uk: покриття має вертикальні в'язі,
      help: {en: Diagonals in upright planes join neighbouring trusses or posts., ru: Соседние фермы или стойки соединены раскосами в вертикальных плоскостях., uk: Сусідні ферми або стояки з'єднано розкосами у вертикальних площинах.}}
    roof_deck_fixed: {type: boolean, en: roof slabs or decking are fixed to the girders, ru: плиты или настил закреплены к ригелям, uk: плити або настил закріплено до ригелів}
    longitudinal_column_braces: {type: boolean, en: vertical braces give the longitudinal stiffness, ru: продольную жёсткость дают вертикальные связи по колоннам, uk: поздовжню жорсткість дають вертикальні в'язі по колонах,
      help: {en: No if rigid frames take the load along the building., ru: "Нет, если нагрузку вдоль здания воспринимают рамы с жёсткими узлами.", uk: "Ні, якщо навантаження вздовж будівлі сприймають рами з жорсткими вузлами."}}
    every_column_row_braced: {type: boolean, en: every longitudinal row of columns is braced, ru: связи есть в каждом продольном ряду колонн, uk: в'язі є в кожному поздовжньому ряду колон,
      help: {en: Check the outer and the inner rows within this compartment., ru: Проверьте крайние и средние ряды в пределах этого отсека., uk: Перевірте крайні й середні ряди в межах цього відсіку.}}
  storey:
    soft_storey: {type: boolean, default: false, en: a soft lower storey, ru: гибкий нижний этаж, uk: гнучкий нижній поверх,
      help: {en: "A lower storey on columns, without the walls or bracing of those above it.", ru: "Нижний этаж на колоннах, без стен или диафрагм, которые есть выше.", uk: "Нижній поверх на колонах, без стін або діафрагм, які є вище."}}
    soft_storey_stiffness_ratio: {unit: "%", en: its stiffness over that of the storeys above, ru: его жёсткость относительно вышележащих этажей, uk: його жорсткість відносно вищих поверхів,
      help: {en: "Lateral stiffness of this storey over that of the one above, in the weaker direction.", ru: "Горизонтальная жёсткость этого этажа к жёсткости вышележащего, в более слабом направлении.", uk: "Горизонтальна жорсткість цього поверху до жорсткості розташованого вище, у слабшому напрямку."}}
    soft_storey_load_factor: {type: number, en: factor applied to the seismic load for the soft storey, ru: коэффициент к сейсмической нагрузке из-за гибкого этажа, uk: коефіцієнт до сейсмічного навантаження через гнучкий поверх}
  slab:
    effective_depth: {unit: mm, en: effective depth, ru: рабочая высота сечения, uk: робоча висота перерізу,
      help: {en: "From the compressed face to the centre of the tension bars, at the column.", ru: "От сжатой грани до центра растянутой арматуры, у колонны.", uk: "Від стиснутої грані до центра розтягнутої арматури, біля колони."}}
    punching_bar_offset: {unit: mm, sign: non_negative, en: distance from the loaded area to the first shear bars, ru: расстояние от площадки передачи нагрузки до первых поперечных стержней, uk: відстань від площадки навантаження до перших поперечних стрижнів,
      help: {en: "In plan, from the face of the column or capital to the nearest row.", ru: "В плане, от грани колонны или капители до ближайшего ряда.", uk: "У плані, від грані колони або капітелі до найближчого ряду."}}
    punching_zone_width: {unit: mm, sign: non_negative, en: width of the zone with shear bars round a column, ru: ширина зоны поперечного армирования у колонны, uk: ширина зони поперечного армування біля колони,
      help: {en: "In plan, from the face of the column or capital to the farthest row of bars.", ru: "В плане, от грани колонны или капители до дальнего ряда стержней.", uk: "У плані, від грані колони або капітелі до дальнього ряду стрижнів."}}
    punching_bar_diameter: {unit: mm, en: diameter of the shear bars, ru: диаметр поперечных стержней, uk: діаметр поперечних стрижнів,
      help: {en: The nominal diameter from the bar schedule; the smallest if they differ., ru: Номинальный диаметр по спецификации арматуры; из разных — наименьший., uk: Номінальний діаметр за специфікацією арматури; з різних — найменший.}}
    punching_bars_ribbed: {type: boolean, en: the shear bars are ribbed, ru: поперечные стержни периодического профиля, uk: поперечні стрижні періодичного профілю,
      help: {en: Judge by their class in the schedule; plain bars mean no., ru: Определите по классу в спецификации; для гладких стержней — нет., uk: Визначте за класом у специфікації; для гладких стрижнів — ні.}}
    punching_bars_fixed: {type: boolean, en: the shear bars are resistance-welded or hooked to the main bars, ru: поперечные стержни соединены с рабочими контактной сваркой или крюками, uk: поперечні стрижні з'єднано з робочими контактним зварюванням або гаками,
      help: {en: At both the top and the bottom steel; wire ties alone mean no., ru: "И с верхней, и с нижней арматурой; при одной вязальной проволоке — нет.", uk: "І з верхньою, і з нижньою арматурою; за самого в'язального дроту — ні."}}
    supporting_column_width: {unit: mm, en: width of the supporting columns, ru: ширина колонн под плитой, uk: ширина колон під плитою,
      help: {en: The side of the column measured across the strip., ru: Сторона сечения колонны поперёк полосы., uk: Сторона перерізу колони впоперек смуги.}}
    column_strip_width: {unit: mm, en: design width of the strip over the columns, ru: расчётная ширина надколонной полосы, uk: розрахункова ширина надколонної смуги,
      help: {en: The width of slab that the calculation treats as a beam over the columns., ru: "Ширина плиты, принятая в расчёте как ригель над колоннами.", uk: "Ширина плити, прийнята в розрахунку як ригель над колонами."}}
    column_strip_steel_share: {unit: "%", en: share of a bay's main steel that lies in the column strip, ru: доля рабочей арматуры шага колонн в надколонной полосе, uk: частка робочої арматури кроку колон у надколонній смузі,
      help: {en: "By area: the bars within the strip over all bars of that direction in one column spacing.", ru: "По площади: стержни в полосе ко всем стержням того же направления на шаг колонн.", uk: "За площею: стрижні у смузі до всіх стрижнів того самого напрямку на крок колон."}}
    column_strip_moment_share: {unit: "%", en: share of a bay's moment that the column strip resists, ru: "доля момента шага колонн, воспринимаемая надколонной полосой", uk: "частка моменту кроку колон, яку сприймає надколонна смуга"}
    steel_through_column_share: {unit: "%", en: share of the strip's steel that passes through the column, ru: "доля арматуры полосы, пропущенной сквозь колонну", uk: "частка арматури смуги, пропущеної крізь колону",
      help: {en: "By area: the bars that pass within the column's section over all bars of the strip.", ru: "По площади: стержни, проходящие в пределах сечения колонны, ко всем стержням полосы.", uk: "За площею: стрижні, що проходять у межах перерізу колони, до всіх стрижнів смуги."}}
    steel_to_collar_share: {unit: "%", en: share of the strip's steel joined to a steel collar, ru: "доля арматуры полосы, соединённой со стальной обоймой", uk: "частка арматури смуги, з'єднаної зі сталевою обоймою"}
    column_collar: {type: boolean, default: false, en: a steel collar surrounds the column, ru: у колонны есть стальная обойма, uk: біля колони є сталева обойма}
    caged_steel_share: {unit: "%", en: share of the main steel made up as cages, ru: доля продольной арматуры в виде каркасов, uk: частка поздовжньої арматури у вигляді каркасів,
      help: {en: "By area: bars joined into flat or space cages over all longitudinal bars of the slab.", ru: "По площади: стержни в плоских или пространственных каркасах ко всей продольной арматуре плиты.", uk: "За площею: стрижні у плоских або просторових каркасах до всієї поздовжньої арматури плити."}}
    cages_through_column: {type: integer, en: "flat cages, or top bars of a space cage, through each column", ru: "число плоских каркасов или верхних стержней, пропущенных сквозь колонну", uk: кількість плоских каркасів або верхніх стрижнів крізь колону,
      help: {en: "Count in each direction, and give the smaller number.", ru: Сосчитайте в каждом направлении и укажите меньшее число., uk: Порахуйте в кожному напрямку й укажіть меншу кількість.}}
    cages_in_strips: {type: boolean, en: "the cages lie over the columns and at mid-span, both ways", ru: каркасы лежат над колоннами и в середине пролётов в обоих направлениях, uk: каркаси лежать над колонами й посередині прогонів в обох напрямках,
      help: {en: See the reinforcement plan of the slab; yes only if all these strips have cages., ru: "По плану армирования плиты; да, только если каркасы есть во всех этих полосах.", uk: "За планом армування плити; так, лише якщо каркаси є в усіх цих смугах."}}
    cages_butt_welded: {type: boolean, en: the cages are made continuous by full-strength butt welds, ru: каркасы непрерывны за счёт равнопрочных стыковых швов, uk: каркаси неперервні завдяки рівноміцним стиковим швам,
      help: {en: See the splices of the cages; laps mean no., ru: По узлам стыков каркасов; при нахлёстке — нет., uk: За вузлами стиків каркасів; за напустки — ні.}}
  column:
    steel_section: &steel_section
      type: choice
      en: steel section
      ru: стальное сечение
      uk: сталевий переріз
      help: {en: "The shape of the cross-section, by the schedule of members.", ru: Форма поперечного сечения по ведомости элементов., uk: Форма поперечного перерізу за відомістю елементів.}
      choices:
        box: {en: box, ru: коробчатое, uk: коробчастий}
        tube: {en: round tube, ru: круглая труба, uk: кругла труба}
        rolled_i: {en: rolled I, ru: прокатный двутавр, uk: прокатний двотавр}
        welded_i: {en: welded I with a flat web, ru: сварной двутавр с плоской стенкой, uk: зварний двотавр із плоскою стінкою}
        corrugated_i: {en: I with a corrugated web, ru: двутавр с гофрированной стенкой, uk: двотавр із гофрованою стінкою}
        cross: {en: cruciform, ru: крестовое, uk: хрестовий}
        other: {en: other, ru: иное, uk: інший}
    designed_to_yield: &designed_to_yield {type: boolean, en: designed to work beyond the elastic range, ru: работает в упругопластической стадии, uk: працює у пружно-пластичній стадії,
      help: {en: Yes if the design allows plastic hinges or yielding in this member., ru: "Да, если проект допускает в этом элементе пластические шарниры или текучесть.", uk: "Так, якщо проєкт допускає в цьому елементі пластичні шарніри або текучість."}}
    mild_or_low_alloy_steel: &mild_or_low_alloy_steel {type: boolean, en: low-carbon or low-alloy steel, ru: сталь малоуглеродистая или низколегированная, uk: сталь маловуглецева або низьколегована,
      help: {en: Judge by the grade in the steel schedule., ru: Определите по марке в спецификации металла., uk: Визначте за маркою у специфікації металу.}}
    steel_elongation: &steel_elongation {unit: "%", en: elongation of the steel, ru: относительное удлинение стали, uk: відносне подовження сталі,
      help: {en: "After fracture, from the standard or the certificate.", ru: "После разрыва, по стандарту или сертификату.", uk: "Після розриву, за стандартом або сертифікатом."}}
    hinges_clear_of_connections: &hinges_clear_of_connections {type: boolean, en: plastic zones lie outside welded and bolted connections, ru: пластические зоны вынесены за сварные и болтовые соединения, uk: пластичні зони винесено за зварні та болтові з'єднання,
      help: {en: "The connection is stronger than the member beside it, by a haunch or a weakened section.", ru: "Соединение прочнее примыкающего сечения, например за счёт вута или ослабления поясов.", uk: "З'єднання міцніше за прилеглий переріз, наприклад завдяки вуту або ослабленню поясів."}}
    equally_stable: {type: boolean, en: equally stable about both principal axes, ru: равноустойчива относительно главных осей, uk: рівностійка відносно головних осей,
      help: {en: Its slenderness is about the same in both planes., ru: Её гибкость в обеих плоскостях примерно одинакова., uk: Її гнучкість в обох площинах приблизно однакова.}}
    stiffeners_at_beams: {type: boolean, en: transverse stiffeners at the beam flanges, ru: поперечные рёбра на уровне поясов ригелей, uk: поперечні ребра на рівні поясів ригелів,
      help: {en: "See the joint detail: plates inside the column continue both beam flanges.", ru: "По чертежу узла: рёбра в колонне продолжают оба пояса ригеля.", uk: "За кресленням вузла: ребра в колоні продовжують обидва пояси ригеля."}}
    splices_clear_of_joints: {type: boolean, en: column splices lie away from the frame joints, ru: стыки колонны отнесены от узлов, uk: стики колони віднесено від вузлів,
      help: {en: "The splices lie within the storey, away from where the beams connect.", ru: "Стыки находятся в пределах этажа, в стороне от примыкания ригелей.", uk: "Стики розташовано в межах поверху, осторонь від примикання ригелів."}}
  beam:
    steel_section: *steel_section
    secondary: {type: boolean, default: false, en: "a secondary beam or purlin, not a girder of the frame", ru: "второстепенная балка или прогон, а не ригель каркаса", uk: "другорядна балка чи прогін, а не ригель каркаса",
      help: {en: Yes if it rests only on other beams or on walls and meets no column., ru: "Да, если она опирается только на другие балки или стены и не примыкает к колоннам.", uk: "Так, якщо вона спирається лише на інші балки чи стіни й не прилягає до колон."}}
    designed_to_yield: *designed_to_yield
    mild_or_low_alloy_steel: *mild_or_low_alloy_steel
    steel_elongation: *steel_elongation
    hinges_clear_of_connections: *hinges_clear_of_connections
    web_depth: {unit: mm, en: depth of the web, ru: высота стенки, uk: висота стінки,
      help: {en: "Clear, between the inner faces of the flanges.", ru: "В свету, между внутренними гранями поясов.", uk: "У просвіті, між внутрішніми гранями поясів."}}
    web_thickness: {unit: mm, en: thickness of the web, ru: толщина стенки, uk: товщина стінки,
      help: {en: By the section tables or the drawing; the least along the beam., ru: По сортаменту или чертежу; наименьшая по длине ригеля., uk: За сортаментом або кресленням; найменша по довжині ригеля.}}
    flange_outstand: {unit: mm, en: outstand of the flange, ru: свес пояса, uk: звис пояса,
      help: {en: From the face of the web to the edge of the flange., ru: От грани стенки до края пояса., uk: Від грані стінки до краю пояса.}}
    flange_thickness: {unit: mm, en: thickness of the flange, ru: толщина пояса, uk: товщина пояса,
      help: {en: By the section tables or the drawing; the least along the beam., ru: По сортаменту или чертежу; наименьшая по длине ригеля., uk: За сортаментом або кресленням; найменша по довжині ригеля.}}
    steel_modulus: {unit: MPa, en: elastic modulus of the steel, ru: модуль упругости стали, uk: модуль пружності сталі,
      help: {en: The value E taken in the calculation., ru: "Значение E, принятое в расчёте.", uk: "Значення E, прийняте в розрахунку."}}
    steel_design_strength: {unit: MPa, en: design strength of the steel, ru: расчётное сопротивление стали, uk: розрахунковий опір сталі,
      help: {en: "The value Ry, by yield, for this steel and thickness.", ru: Значение Ry по пределу текучести для этой стали и толщины., uk: Значення Ry за границею текучості для цієї сталі й товщини.}}
    end_connection:
      type: choice
      en: connection to the column
      ru: примыкание к колонне
      uk: примикання до колони
      help: {en: "By the beam-to-column detail: how the end is enlarged or fastened.", ru: "По узлу сопряжения ригеля с колонной: чем развит или закреплён конец.", uk: "За вузлом з'єднання ригеля з колоною: чим розвинено або закріплено кінець."}
      choices:
        plain_weld: {en: "welded, section not enlarged", ru: сварное без развития сечения, uk: зварне без розвитку перерізу}
        widened_flanges: {en: widened flanges, ru: уширенные полки, uk: розширені полиці}
        haunch: {en: haunch, ru: вут, uk: вут}
        high_strength_bolts: {en: high-strength bolts, ru: высокопрочные болты, uk: високоміцні болти}
        ordinary_bolts: {en: ordinary bolts, ru: обычные болты, uk: звичайні болти}
