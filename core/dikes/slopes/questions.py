"""What is often left blank about a cross-section."""

from __future__ import annotations

from ...inputs.questions import IF_NOT, IF_SO, Answer, Assumption, Question, where_marked
from ...text import N_
from . import inputs

AQUIFER_UNKNOWN = "aquifer_unknown"  # marks the objects whose probability rests on a section that does not tell

ANY_AQUIFER = Question(
    (),
    N_("Is there an aquifer under the dike? Give the section its aquifer_top and head, or aquifer = no."),
    IF_NOT,
    worst=(Answer(IF_SO, beyond_method=True),),
    matters=where_marked(AQUIFER_UNKNOWN),
    asks=(inputs.AQUIFER_TOP.name, inputs.HAS_AQUIFER.name),
    on_segment=(inputs.HAS_AQUIFER,),
)
NO_LOADS_ON_IT = Assumption((inputs.TRAFFIC, inputs.SURCHARGE), N_("nothing stands or drives on the dike"))
