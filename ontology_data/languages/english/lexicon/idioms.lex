; Set phrases that work as grammatical words. A rule of the grammar names a type, as <modal>, and
; each row of that type adds its features and its cost to the rule.

; A verb phrase that inflects, before a bare verb.
idiom verb-before-verb: "do_nothing_but" {FOCUS=only} @-3 ; She did nothing but cry.
idiom verb-before-verb: "have_no_choice_but_to"|"have_no_alternative_but_to" {MODAL=must} @-3 ; I had no choice but to go.
idiom verb-before-verb: "cease_to" {NUANCE=anymore POL=neg} @-1 ; It ceased to exist.
idiom verb-before-verb: "want_to_be_able_to" {MODAL=want PHASE=able} @-4 ; I want to be able to swim.

; A verb phrase that inflects, before a gerund.
idiom verb-before-gerund: "end_up"|"wind_up" {NUANCE=end-up} @-1.5 ; He ended up staying.
idiom verb-before-gerund: "feel_like" {MODAL=want} @-1.5 ; I feel like crying.

; A finite phrase before a bare verb.
idiom modal: "may_well"|"might_well" {LIKELY=may} @-1 ; He may well be right.
idiom modal: "may_have_to"|"might_have_to"|"may_need_to"|"might_need_to" {LIKELY=may MODAL=need} @-2.5 ; You may have to wait.
idiom modal: "used_not_to"|"did_not_use_to"|"did_n't_use_to" {TENSE=past ASPECT=habitual POL=neg} @-2 ; He did not use to smoke.
idiom modal: "was_going_to"|"were_going_to" {TENSE=past MODAL=intend} @-1 ; I was going to call you.
idiom modal: "can_not_help_but"|"ca_n't_help_but"|"can_not_but" {MODAL=cannot-help POL=neg} @-3
idiom modal: "could" {MODAL=can} @0.7 ; You could wait.
idiom modal: "would_like_to"|"'d_like_to"|"would_love_to"|"'d_love_to"|"would_rather"|"'d_rather"|"should_like_to"|"would_prefer_to"|"wanna" {MODAL=want} @-1.5 ; I would like to go.
idiom modal: "ought_not_to" {MODAL=should POL=neg} ; You ought not to wait.
idiom modal: "is_going_to"|"are_going_to"|"am_going_to"|"'s_going_to"|"'re_going_to"|"'m_going_to"|"is_gonna"|"are_gonna"|"'m_gonna"|"'s_gonna"|"'re_gonna" {TENSE=future} ; It is going to rain.

; After "be", before a bare verb.
idiom be-before-verb: "unable_to" {MODAL=can POL=neg} ; I was unable to go.
idiom be-before-verb: "unlikely_to" {LIKELY=likely POL=neg} ; He is unlikely to fail.
idiom be-before-verb: "apt_to"|"liable_to"|"prone_to"|"inclined_to" {PHASE=tend} @-1 ; He is apt to forget.
idiom be-before-verb: "obliged_to"|"required_to" {MODAL=must} @-1.5 ; We were obliged to leave.

; Before a statement that has no likelihood of its own.
idiom certainty: "it_is_likely_that"|"it_is_probable_that" {LIKELY=likely} @-2 ; It is likely that he will come.
idiom certainty: "there_is_no_doubt_that"|"it_is_certain_that" {LIKELY=must_be} @-2 ; There is no doubt that he is honest.

; Before a subordinate clause.
idiom conjunction: "as_soon_as" {SUBORD=as_soon_as} @-2.5 ; He left as soon as he heard it.
idiom conjunction: "as_long_as" {SUBORD=as_long_as} @-2
idiom conjunction: "each_time"|"every_time"|"any_time"|"each_time_that"|"every_time_that" {SUBORD=whenever} @-3.5 ; It runs each time the page is loaded.
idiom conjunction: "the_first_time"|"the_first_time_that" {SUBORD=when NUANCE=first} @-3 ; It asks the first time you start it.
idiom conjunction: "the_next_time"|"next_time"|"the_next_time_that" {SUBORD=when NUANCE=next} @-3 ; It applies the next time you start it.
idiom conjunction: "if_and_only_if" {SUBORD=if FOCUS=only} @-1
idiom conjunction: "whether_or_not" {SUBORD=even_if MOOD=int} @0.5

; Before a relative clause, with the kind of its gap.
idiom relative-adverb: "where"|"in_which"|"on_which"|"at_which"|"within_which"|"under_which" {GAP=place} ; Open the folder where you saved it.
idiom relative-adverb: "when"|"during_which" {GAP=time} @1

; The same, before a clause or an infinitive.
idiom relative-preposition: "to_which"|"into_which"|"to_whom"|"onto_which" {GAP=goal}
idiom relative-preposition: "from_which"|"from_whom"|"from_where" {GAP=source}
idiom relative-preposition: "with_which"|"by_which"|"through_which"|"with_whom" {GAP=instrument}
idiom relative-preposition: "for_which"|"of_which"|"about_which"|"after_which"|"for_whom"|"why" {GAP=other}

; Before a bare verb and a question mark.
idiom suggestion: "shall_we"|"why_do_n't_we" {MOOD=hort} @-1 ; Shall we go?
idiom suggestion: "why_not" {MOOD=hort}
