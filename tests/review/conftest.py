from tests.support.toy_review import house as house
from tests.support.toy_review import pack as pack
