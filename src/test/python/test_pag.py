import pandas as pd

import tetrad_ssd

PAG = ["Glucose o-> Enzyme", "Glucose o-o Lactate", "Hormone o-> Transporter"]


def test_a_pag_is_planned_and_refined(examples):
    data = pd.read_csv(examples / "culture.txt", sep="\t")
    plan = tetrad_ssd.plan(PAG, data)
    assert list(plan.circles.target) == ["Glucose", "Glucose", "Hormone", "Lactate"]
    assert plan.total_samples == plan.circles.groupby("target").n.max().sum()

    sheet = pd.read_csv(examples / "culture_filled.csv")
    result = tetrad_ssd.orient(plan.graph, data, experiments=sheet)
    assert list(result.circles.mark.fillna("open")) == ["tail", "arrow", "tail", "open"]
    assert "Lactate o-> Glucose" in str(result.graph)
    assert list(result.next_plan.experiments.variable) == ["Lactate"]
