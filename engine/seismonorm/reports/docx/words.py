"""The fixed wording of the list of remarks."""

from seismonorm.reports.wording.words import Phrases, say

PHRASES: Phrases = {
    "title": ("Remarks of the seismic review", "Замечания по результатам проверки сейсмических требований", "Зауваження за результатами перевірки сейсмічних вимог"),
    "no_pass": ("No violation was found, but compliance is not confirmed.", "Нарушений не найдено, но соответствие не подтверждено.", "Порушень не знайдено, але відповідність не підтверджено."),
    "tally": ("Remarks: {0}.", "Замечаний: {0}.", "Зауважень: {0}."),
    "more_may_follow": ("Some checks wait for data, so more remarks may follow.", "Часть проверок ждёт исходных данных, поэтому возможны новые замечания.", "Частина перевірок чекає на вихідні дані, тому можливі нові зауваження."),
    "counted": ("Checks, counted for each element", "Число проверок по всем элементам", "Кількість перевірок за всіма елементами"),
    "number": ("No.", "№", "№"),
    "place": ("Place", "Место", "Місце"),
    "fault": ("Remark", "Замечание", "Зауваження"),
    "basis": ("Clause", "Основание", "Підстава"),
    "reply": ("Designer's reply", "Ответ проектировщика", "Відповідь проєктувальника"),
    "times": ("{0} in all", "{0} шт.", "{0} шт."),
    "every": ("{0}: all {1}", "{0}: все ({1} шт.)", "{0}: усі ({1} шт.)"),
    "rest": ("More elements: {0}. The XLSX report lists them all.", "Ещё элементов: {0}. Полный перечень — в отчёте XLSX.", "Ще елементів: {0}. Повний перелік — у звіті XLSX."),
    "needs": ("Other information to be supplied", "Прочие сведения, нужные для завершения проверки", "Інші відомості, потрібні для завершення перевірки"),
    "only_needs": ("Information to be supplied", "Сведения, нужные для завершения проверки", "Відомості, потрібні для завершення перевірки"),
    "fact": ("Information", "Сведения", "Відомості"),
    "questions": ("Questions left to an engineer's judgement", "Вопросы, требующие инженерной оценки", "Питання, що потребують інженерної оцінки"),
    "question": ("Question", "Вопрос", "Питання"),
    "closed": ("Questions that the engineer has closed", "Вопросы, снятые инженером", "Питання, зняті інженером"),
    "plan": ("Plan: {0}", "План: {0}", "План: {0}"),
    "legend": ("Numbers in red frames are those of the remarks. Bearing walls are dark, and partitions light. Distances between axes are in mm.", "В красных рамках — номера замечаний. Несущие стены показаны тёмным, перегородки — светлым. Расстояния между осями — в мм.", "У червоних рамках — номери зауважень. Несучі стіни показано темним, перегородки — світлим. Відстані між осями — у мм."),
    "generated_axes": ("The axes are generated.", "Оси условные.", "Осі умовні."),
    "of_storey": ("Remarks on the storey as a whole, or on parts that are not drawn: {0}.", "Замечания к этажу в целом и к непоказанным элементам: {0}.", "Зауваження до поверху загалом і до непоказаних елементів: {0}."),
    "of_building": ("Remarks that belong to no one storey: {0}.", "Замечания, не привязанные к этажу: {0}.", "Зауваження, не прив'язані до поверху: {0}."),
    "plans_cut": ("Plans shown: {0} of {1}, those with the most remarks.", "Показано планов: {0} из {1}, с наибольшим числом замечаний.", "Показано планів: {0} із {1}, з найбільшою кількістю зауважень."),
    "quotes": ("The clauses cited", "Выдержки из норм", "Витяги з норм"),
    "quoted_for": ("{0} (remarks: {1})", "{0} (к замечаниям: {1})", "{0} (до зауважень: {1})"),
    "older_copy": ("From the text before the amendments.", "По тексту до внесения изменений.", "За текстом до внесення змін."),
    "method": ("Appendix. How the check was made", "Приложение. Как выполнена проверка", "Додаток. Як виконано перевірку"),
    "read_as": ("How the clauses were read", "Принятые толкования", "Прийняті тлумачення"),
    "remark": ("Remark {0}.", "Замечание {0}.", "Зауваження {0}."),
    "defaults_brief": ("Special circumstances that the documents do not state, such as strengthening, are taken to be absent.", "Особые обстоятельства, не указанные в исходных данных (например, усиление), приняты отсутствующими.", "Особливі обставини, не вказані у вихідних даних (наприклад, підсилення), прийнято відсутніми."),
    "defaults_behind": ("Behind the remarks: {0}.", "В замечаниях принято: {0}.", "У зауваженнях прийнято: {0}."),
}  # fmt: skip


def word(key: str, lang: str, *values: object) -> str:
    return say(key, lang, *values, phrases=PHRASES)
