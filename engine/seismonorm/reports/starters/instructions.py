"""The first sheet of a workbook template."""

from seismonorm.reports.wording.words import Phrases, say

_PHRASES: Phrases = {
    "title": ("How to fill in this workbook", "Как заполнять эту книгу", "Як заповнювати цю книгу"),
    "start": ("1. Start with the sheets of the site and the building. A settlement, a soil category, a use and a structure are enough for a first audit.", "1. Начните с листов площадки и здания. Для первой проверки достаточно населённого пункта, категории грунта, назначения и конструктивной системы.", "1. Почніть з аркушів майданчика й будівлі. Для першої перевірки досить населеного пункту, категорії ґрунту, призначення та конструктивної системи."),
    "rows": ("2. A sheet holds one kind of element. Each element takes a row, or a column where the headings run down the side.", "2. На каждом листе — элементы одного вида. Элемент занимает строку, а если заголовки идут сбоку — столбец.", "2. На кожному аркуші — елементи одного виду. Елемент займає рядок, а якщо заголовки йдуть збоку — стовпець."),
    "ids": ("3. Give each element an id that no other has. The next cell takes the id of what it stands in: for a wall, its storey.", "3. Дайте каждому элементу неповторяющееся обозначение. В следующей ячейке укажите, во что он входит: для стены — обозначение этажа.", "3. Дайте кожному елементу неповторне позначення. У наступній клітинці вкажіть, до чого він входить: для стіни — позначення поверху."),
    "units": ("4. A number is taken in the unit of its heading. You may type another unit (38 cm) or a range (<= 455 mm). Pick choices from the drop-down lists.", "4. Число принимается в единицах из заголовка. Можно указать другую единицу (38 см) или границу (<= 455 мм). Варианты выбирайте из выпадающих списков.", "4. Число приймається в одиницях із заголовка. Можна вказати іншу одиницю (38 см) або межу (<= 455 мм). Варіанти вибирайте з розкривних списків."),
    "empty": ("5. Leave empty what you do not know: the report asks for what it needs, the most important first. “not provided” closes a question and makes it a request to the designer.", "5. Неизвестное оставьте пустым: отчёт сам запросит нужное, начиная с главного. Запись «не предоставлено» закрывает вопрос и превращает его в запрос проектировщику.", "5. Невідоме залиште порожнім: звіт сам запитає потрібне, починаючи з головного. Запис «не надано» закриває питання й перетворює його на запит проєктувальнику."),
    "typical": ("6. Typical elements are enough, but only those that you enter are checked. Once all of a kind are entered, name the list under “lists that are whole”, as walls, or write all.", "6. Достаточно типовых элементов, но проверяются только внесённые. Когда внесены все элементы вида, укажите это в графе «полные перечни»: например, walls (стены) или all (все).", "6. Досить типових елементів, але перевіряються лише внесені. Коли внесено всі елементи виду, зазначте це в графі «повні переліки»: наприклад, walls (стіни) або all (усі)."),
    "keys": ("7. Keep the words in square brackets. Sheets and columns that you do not need may be deleted.", "7. Не меняйте слова в квадратных скобках. Ненужные листы и графы можно удалить.", "7. Не змінюйте слів у квадратних дужках. Непотрібні аркуші та графи можна видалити."),
    "check": ("8. Upload the workbook to the application (seismonorm serve), or run: seismonorm check FILE.xlsx", "8. Загрузите книгу в приложение (seismonorm serve) или выполните: seismonorm check ФАЙЛ.xlsx --lang ru", "8. Завантажте книгу в застосунок (seismonorm serve) або виконайте: seismonorm check ФАЙЛ.xlsx --lang uk"),
}  # fmt: skip


def instructions(lang: str) -> list[str]:
    return [say(key, lang, phrases=_PHRASES) for key in _PHRASES]
