import subprocess
import sys

SCRIPT = """
import sys
import pandas as pd
from rq_engine.validation.expectations import judge
from rq_engine.validation.suites import Rule

assert "scipy.stats" not in sys.modules
halves = {"values": [1, 2], "weights": [0.5, 0.5]}
even = {"column": "x", "partition_object": halves, "threshold": 0.1}
rule = Rule("even", "expect_column_kl_divergence_to_be_less_than", even, "", "")
print([judge(pd.DataFrame({"x": x}), [rule])[0].success for x in ([1, 2], [1] * 9 + [2])])
from scipy import stats
assert stats is sys.modules["scipy.stats"]
"""


def test_a_statistical_expectation_still_gets_its_library():
    done = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (0, "[True, False]\n"), done.stderr
