from paraphrase import operators


def test_every_class_is_in_the_ontology(translator):
    names = {name for key, names in vars(operators).items() if key.isupper() for name in names}
    assert {name for name in names if name not in translator.ontology} == set()
