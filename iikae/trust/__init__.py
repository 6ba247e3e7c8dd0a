"""Whether to trust a finished sentence: checks that find a fault, and the risk of a hidden one."""

from iikae.trust.checks import TO_COMPLETE, doubts_about
from iikae.trust.risk import Risk, hesitations

__all__ = ["TO_COMPLETE", "Risk", "doubts_about", "hesitations"]
