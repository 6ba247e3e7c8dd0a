; Lexical classes. A grammar rule tests one as ROOT=<name>.

; Verbs, by the complements that they take.

; An object and an infinitive: "I want him to come."
class object-infinitive-verb: allow enable permit want expect ask tell cause force help intend believe promise
  get require advise encourage remind prompt instruct invite teach order like
; The infinitive after the object is never a purpose: "It forces the job to stop."
class causative-verb: allow enable permit cause force instruct tell ask require encourage prompt
; An infinitive tells how the object will behave: "Configure it to start at boot."
class configuring-verb: configure reconfigure design program customize schedule modify adapt extend
; "As" and a participle tell a state: "Mark it as modified."
class regarding-verb: mark flag treat regard consider show list report display count
; A preposition and a clause in -ing: "It results in the job stopping."
class resulting-verb: result lead end
; A lone capitalized word after it is a name, and not a label: "Install Pacemaker."
class product-verb: install uninstall reinstall run upgrade update configure restart download deploy support
  require build tell cause allow let make force instruct
; A time is its object: "I remember the day she left."
class time-taking-verb: be remember forget recall know specify set enter show display return choose select
  record get measure define indicate determine check spend mark change limit reduce include contain give use
  see love hate like enjoy await calculate log store
; Written with the subject of its clause as an object: "It causes the job to stop."
class raising-verb: want expect allow enable permit cause ask need require force like
; An object and a passive infinitive: "It allows the size to be set."
class passive-infinitive-verb: cause allow enable permit want require force
; An infinitive after the passive: "You are asked to wait."
class passive-control-verb: allow expect ask tell force require advise encourage prompt instruct invite order
  design intend mean
; An object and a bare infinitive: "Let it run."
class bare-infinitive-verb: make let have help see hear watch feel
; Written with a small clause: "I saw him leave."
class small-clause-verb: make let see hear watch help
; An object and a participle: "I saw him crossing the street."
class perception-verb: see hear watch feel notice
; An object and "from": "It keeps me from sleeping."
class hindering-verb: prevent stop keep prohibit
; An embedded question: "Check if it works."
class question-verb: know ask tell wonder check see determine specify decide remember test indicate find
  choose define show verify understand learn explain describe discuss consider guess forget select control
  care say think imagine discover notice doubt
; A hearer and a statement: "Tell him that it works."
class telling-verb: tell ask show remind inform teach warn promise assure convince notify
; A hearer and a question: "Ask him if it works."
class asking-verb: tell ask show teach
; A gerund that tells of the past: "I remember seeing him."
class retrospective-verb: remember recall regret deny admit
; Written with a gerund: "Avoid touching it."
class gerund-verb: discuss describe explain consider avoid enjoy finish mind deny admit suggest recommend
  practice imagine miss risk regret postpone involve include support allow permit prohibit forbid prevent fear
  appreciate resume repeat mean make_a_point_of
; A participle as complement: "Keep it closed."
class resultative-verb: keep leave get remain find have stay
; "It" for an infinitive: "It makes it easy to share files."
class object-extraposing-verb: make find think consider believe
; "To" alone: "Tom tried to."
class elliptic-infinitive-verb: try want like wish intend plan need forget
; A pronoun that receives something comes first: "Show me the file."
class dative-verb: show give lend teach send bring offer pass hand
; The passive keeps "to": "It is referred to."
class verb-with-to: listen object reply refer
; The passive keeps "of": "It is disposed of."
class verb-with-of: take_care make_fun dispose get_rid speak_ill
; An adjective of appearance: "How tired you look!"
class appearance-verb: look seem feel sound become
; An adjective of result: "the older you get".
class becoming-verb: get become grow feel

; Verbs, by the clauses that they stand in.

; "It takes an hour to finish."
class subject-extraposing-verb: take cost be bother trouble surprise help
; "For X to" after it tells until when: "It takes a minute for it to start."
class taking-time-verb: take take_time take_some_time take_a_while take_a_long_time
; "It follows that he knew."
class impersonal-verb: happen matter follow occur turn_out
; Before its subject, after a quotation: "said Tom".
class quoting-verb: say add ask write explain reply
; After what it reports: "It works, he said."
class reporting-verb: say add report explain think believe guess suppose show confirm announce tell warn note
  claim argue write
; "As" before its clause tells a manner or a source: "as you can see".
class citing-verb: see show expect know suggest imply mention describe say do explain note indicate discuss
  wish like want please need specify define appear please recall learn notice guess imagine tell require
; "As" before its clause gives a reason, even with no comma.
class stative-verb: use need require depend contain have support lack mean include provide allow
; After a comma, its "which" stands for the whole clause: "It is cached, which saves time."
class consequence-verb: mean cause result lead make allow enable help prevent ensure save reduce avoid let
  improve simplify
; What "for X to" hopes of X: "Restart it for the change to take effect."
class succeeding-verb: take_effect work function apply succeed appear run become complete happen occur operate
; Its participle opens a clause: "Attached is the report."
class presenting-verb: attach enclose include list show
; After "there": "There lived an old man."
class existential-verb: live stand remain come lie arise
; Between a noun and its relative clause: "A dialog appears that shows it."
class appearing-verb: appear open display define create show exist
; "where x denotes the length".
class defining-verb: be represent specify denote stand
; "For the syntax, see the manual."
class consulting-verb: see refer read consult visit
; A length of time follows the place: "I lived there for a year."
class staying-verb: stay live work be wait study
; "with the key pressed".
class holding-verb: press push close turn fold cross lock select hold
; Its participle tells what goes on: "the boy swimming there".
class activity-verb: run stand sit play sleep swim walk sing talk wait work cry fly speak dance watch listen
  smoke study
; A message of what happened: "Permission denied".
class outcome-verb: save copy update deny refuse abort exceed lose reach detect cancel complete reset terminate interrupt
  reject
; The name of a menu: "Insert Menu".
class menu-verb: insert edit format view help find print draw

; Verbs that settle the sense of an auxiliary.

; "Can you" asks a favour: "Can you help me?"
class favor-verb: help tell give show lend pass bring send wait call recommend explain spare teach put take
  get
; "Should" predicts: "It should work."
class expectation-verb: see appear work suffice arrive happen look
; "Can" and "could" tell what may happen, whatever the subject: "It can cause a fire."
class unintended-verb: cause result lead happen occur arise vary differ overheat fail malfunction worsen
  explode leak
; The same, unless a person is the subject: "Heat can damage it."
class harming-verb: damage harm hurt injure break crash corrupt destroy slow affect degrade impair interfere
  conflict confuse lose become get seem freeze hang increase decrease consume introduce
; "You may" gives no leave: "You may notice a delay."
class involuntary-verb: see notice get have be find lose think know encounter receive
; "Come to" is a change of mind: "I came to understand him."
class attitude-verb: know understand realize believe think love hate be feel
; "Be to" is a plan: "The party is to be held at noon."
class scheduled-verb: hold meet arrive leave start visit come begin
; "There is no denying it."
class undeniable-verb: tell know deny say account
; "You must" is a guess: "You must be tired."
class inferred-state: tired hungry thirsty crazy joke kid mistaken

; Adjectives.

; "It is kind of you to come."
class conduct-adjective: kind nice good foolish stupid silly careless wise clever rude thoughtful brave
; "To be honest" is an adverb, except after "seem".
class speech-adjective: honest sure frank fair exact precise brief
; "Of" and a gerund: "capable of running".
class adjective-with-of: afraid capable tired fond ashamed proud aware sick
; "It" names nothing: "It is too cold to swim."
class ambient-adjective: cold hot late early dark windy
; Compared as an adverb with no "-ly": "faster".
class flat-adverb: early fast hard late long high good
; An embedded question: "I am not sure if it works."
class certainty-adjective: sure certain unsure uncertain
; Written with "it" and an infinitive: "It is easy to use it."
class infinitive-subject-predicate: easy difficult hard necessary important possible impossible dangerous
  convenient good take cost
; Before a number: "the first three rows".
class ordering-adjective: first last next following previous remaining other same top
; In the place of an article: "every file".
class quantifying-adjective: every each any some some_kind_of this_kind_of that_kind_of all_kinds_of
  all_sorts_of such

; Adverbs.

; Written before the verb: "It often fails."
class mid-adverb: always usually normally often frequently sometimes occasionally rarely seldom scarcely
  typically nearly merely mostly previously eventually hardly barely almost just already still ever really
  probably certainly surely actually generally currently finally simply necessarily mainly suddenly gradually
  definitely narrowly strongly reportedly allegedly
; Written before "do not": "It still does not work."
class pre-negation-adverb: reportedly allegedly probably certainly surely really still just
; Written after "there is": "There is still time."
class existential-mid-adverb: still always often sometimes already usually probably
; Written at the head of a clause: "First, open it."
class initial-adverb: first lastly next then first_of_all at_first afterwards perhaps by_default in_general
  these_days one_day
; Never written before an adjective: "It is ready now."
class final-adverb: now today again yet anymore at_all ever here there
; Written before a participle: "a recently used file".
class participle-adverb: currently recently newly previously already automatically frequently
; Before a conjunction: "especially if it is large".
class clause-focusing-adverb: for_example especially particularly just immediately right
; Between a conjunction and a noun: "a name, and optionally a title".
class qualifying-adverb: optionally possibly perhaps especially in_particular sometimes finally therefore thus
  hence maybe preferably
; Brings in a noun that explains: "for example, red".
class exemplifying-adverb: for_example for_instance e.g. e.g i.e. i.e that_is namely in_particular
; After a noun: "the people here".
class postnominal-adverb: here there today abroad ahead nearby upstairs downstairs over_there outside inside
; "Wait here."
class place-proadverb: here there somewhere anywhere everywhere nowhere
; Also a particle: "Go back."
class directional-adverb: back up down away out off over
; "Why did it fail?"
class question-adverb: why how when where how_long how_often how_many_times

; Particles and prepositions.

; After the object of any verb: "Wipe it off."
class free-particle: in on up down out off away over back
; Directly after any verb: "Scroll along."
class adjacent-particle: up down out off away over back along around
; Written after the object: "Leave the door open."
class resultative-particle: open alone waiting ready secret free public unattended upside_down seriously
  to_bed home go wrong
; "He was laughed at."
class passive-stranded-preposition: on at to for with about of after into
; "He is hard to deal with."
class tough-stranded-preposition: with in on to at for
; With a gerund it starts a clause: "by clicking it".
class gerund-conjunction: by without before after instead_of
; Before another preposition: "except in May".
class stacking-preposition: from except such_as as than
; A lone capitalized word after it is a name, and not a label: "written in Rust".
class naming-preposition: in on with by of for via without
; Written at the head of a clause: "Unlike Tom, I swim."
class initial-preposition: according_to depending_on in_case_of despite unlike regardless_of compared_with
  contrary_to judging_from
; Its clause is written first: "If it fails, try again."
class initial-conjunction: if once when in_doing although even_if unless whenever after as_soon_as

; Nouns, by the clauses that they take.

; "the idea that it works".
class that-clause-noun: fact idea news possibility chance assumption condition belief hope evidence rumor
  claim feeling sign message warning doubt impression view conclusion risk advantage question report statement
  guarantee concern fear proof
; Written with "that" and a whole clause: "the probability that it fails".
class content-noun: probability number_of_times fact idea news possibility assumption condition belief hope
  evidence rumor claim feeling sign message warning impression view conclusion risk advantage report story
  opinion thing problem point
; Written with an infinitive: "a way to save it".
class infinitive-noun: way method procedure step chance opportunity ability right plan need permission attempt
  time money leeway room courage will promise decision effort desire intention reason duty obligation power
  freedom place day
; Written with "of" and a gerund: "the risk of losing it".
class gerund-noun: smell sound idea feeling habit experience example advantage possibility memory purpose
  process risk danger cost result effect story dream hope state sense problem means case necessity pleasure
  fear thought custom form middle
; Written with "for" and a gerund: "a tool for editing text".
class tool-noun: tool dialog button icon command function option program software machine device interface
  mode information data file
; Written with "when": "the day when we met".
class occasion-noun: time day moment case year period date hour week month season night morning era
; An infinitive only with no subject: "a place to live", "a place where he lives".
class resource-noun: place day money room
; "From" and "to": "the distance from here to there".
class span-noun: distance range number value path way link time period conversion change transition trip
  flight train
; "On" after it means "about": "details on this option".
class topic-noun: information info detail documentation note section chapter help tutorial guide guidance
  advice instruction tip hint article book paper report discussion comment background overview example
  feedback
; "With" after it names the other party: "compatibility with old versions".
class relational-noun: compatibility incompatibility difference conflict communication connection integration
  interaction relationship relation comparison contact agreement association interoperability synchronization
  overlap consistency combination contrast cooperation collision intersection

; Other nouns.

; No preposition after "next", "last", "this" or "every".
class day-of-week: Monday Tuesday Wednesday Thursday Friday Saturday Sunday weekend
; No preposition: "today".
class deictic-day: today tomorrow yesterday tonight
; Can say when or how long with no preposition.
class time-noun: <day-of-week> <deictic-day> morning afternoon evening night noon day week month year decade
  century hour minute second moment while time times spring summer autumn fall winter season quarter semester
  term life
; Asked for with "what", and not "which": "what color".
class what-noun: kind type color size day year month
; "A little" tells its amount, and not its size.
class little-noun: water money time milk wine food sugar salt coffee tea cake bread rest sleep help English
  Japanese French
; Counted in glasses.
class glass-drink: water milk wine beer juice whisky
; Counted in pairs.
class paired-noun: shoe sock glove pants trousers glasses scissors jeans
; Before a name: "my sister Mary".
class kin-noun: friend sister brother son daughter uncle aunt wife husband cousin
; The capitalized word after it is a surname: "Bill Gates".
class given-name: Adam Alan Alex Alice Amy Andrew Andy Ann Anna Anne Ben Betty Bill Billy Bob Brad Brian Bruce
  Carl Carol Charles Chris Chuck Cliff Daisy Dan Daniel Dave David Dean Dick Don Donald Doug Drew Earl Edward
  Elizabeth Emily Emma Eric Frank Fred Gary George Grace Greg Guy Harry Helen Henry Holly Ian Jack James Jane
  Jason Jay Jeff Jim Jimmy Joe John Julia Kate Ken Kevin Larry Laura Lily Linda Lisa Mark Martin Mary Matt
  Michael Mike Nancy Nick Pat Paul Peggy Penny Peter Ray Richard Rob Robert Robin Rose Sally Sam Sandy Sarah
  Scott Stephen Steve Sue Susan Ted Thomas Tim Tom Tony Victor Wade Walter Will William
; Firms whose names are common words.
class firm-name: Apple Amazon Oracle Adobe Slack Ford Canon Sharp
; Before a name: "Dr. Smith".
class title-noun: Mr. Mr Mrs. Mrs Ms. Ms Miss Dr. Dr professor president prime_minister senator governor
  director general secretary minister chairman judge captain mayor king queen
; Calls someone: "Thanks, doctor."
class address-noun: Mr. Mrs. Ms. Dr. Miss mom dad sir doctor
; After the name of a command: "Insert Menu".
class menu-noun: menu toolbar dialog bar
; A capitalized word before it is a label, and not a name: "the Print button".
class interface-noun: <menu-noun> button tab box dialog_box check_box checkbox field option command icon
  window pane panel page list item entry column row section area view mode tool filter link key style property
  setting switch screen wizard category group folder layer chapter function flag attribute type account card
  deck menu_item text_box list_box slider editor manager control flow role action selector header
; A sign that can stand as a noun: "Press +."
class operator-sign: # * + @ & % $ ^ ~ _ = < > \ <= >= == != <>
; A sign between two clauses.
class break-sign: - -- --- — – ;

; Pronouns.

; Those that can stand for people.
class personal-pronoun: I you he she we they
; Those that can stand for an event.
class impersonal-pronoun: it this that
; Those that take no determiner.
class subject-pronoun: I you he she it we they
; "all of them", "they both".
class quantifiable-pronoun: they we you it
; "some of these".
class partitive-pronoun: they we you it these those this
; Before "of": "each of the files".
class quantifier-pronoun: all both each some any either many most
; "I fixed it myself."
class emphatic-pronoun: myself yourself himself herself ourselves themselves
; "Who came?"
class question-pronoun: who what which what_time what_day what_date how_much how_many
; Never singled out by "it is".
class indefinite-pronoun: one something someone nothing
