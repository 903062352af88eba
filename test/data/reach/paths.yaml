# Each KB is edited where it has [[old|new]]. What is under `meets` answers otherwise after that, and `Reach` must say that it
# can. What is under `clear` cannot meet the edit, and `Reach` must see as much.

a rule that another class reads:
  kb: |
    (Car has (superclasses (Thing)))
    (Wheel has (superclasses (Thing)))
    (Boat has (superclasses (Thing)))
    (every Car has (parts ((a Wheel))) (sizes ((the size of (the parts of Self)))) (color (*Red)))
    (every Wheel has (size ([[15|16]])))
    (every Boat has (size (9)))
  meets: ['(the sizes of (a Car))', '(the size of (a Wheel))']
  clear: ['(the color of (a Car))', '(the size of (a Boat))', '(the parts of (a Car))']

an inherited rule:
  kb: |
    (Van has (superclasses (Car)))
    (Car has (superclasses (Vehicle)))
    (Bike has (superclasses (Vehicle)))
    (every Car has (size ([[1|2]])))
    (every Vehicle has (color (*Red)))
  meets: ['(the size of (a Van))']
  clear: ['(the size of (a Bike))', '(the color of (a Van))']

a subslot:
  kb: |
    (parts has (instance-of (Slot)) (subslots (wheels)))
    (Car has (superclasses (Thing)))
    (every Car has (wheels ([[*A|*B]])) (color (*Red)))
  meets: ['(the parts of (a Car))']
  clear: ['(the color of (a Car))']

a value that arrives by its inverse:
  kb: |
    (*Ann has (owns ([[*Car|*Bike]])))
    (*Bob has (age (3)))
  meets: ['(the owns-of of *Car)', '(the owns-of of *Bike)']
  clear: ['(the age of *Bob)']

a definition that classifies:
  kb: |
    (Car has (superclasses (Thing)))
    (Boat has (superclasses (Thing)))
    (every Fast has-definition (instance-of (Car)) (color ([[*Red|*Blue]])))
    (every Car has (color (*Red)))
    (every Fast has (speed (9)))
  meets: ['(the instance-of of (a Car with (color (*Red))))']
  clear: ['(the speed of (a Boat))']

a rule that only a definition asks for:
  kb: |
    (Car has (superclasses (Thing)))
    (every Big has-definition (instance-of (Car)) (size (9)) (color (*Red)))
    (every Car has (size ([[9|8]])))
  meets: ['(the instance-of of (a Car with (color (*Red)) (size ((the size of (a Car))))))']

a constraint that unifying checks unasked:
  kb: |
    (Car has (superclasses (Thing)))
    (every Car has (color ((<> [[*Red|*Blue]]))))
    (*Mine has (color (*Red)))
  meets: ['((a Car) &? *Mine)']

a slot whose name is a value:
  kb: |
    (Car has (superclasses (Thing)))
    (every Car has (size ([[1|2]])) (color (*Red)) (main-slot (size)) (other-slot (color)))
  meets:
    - (the (the main-slot of (a Car)) of (a Car))
    - (forall (:set color size) (the It of (a Car)))
    - (forall ?slot in (the main-slot of (a Car)) (the ?slot of (a Car)))
  clear: ['(the (the other-slot of (a Car)) of (a Car))', '(forall (:set color) (the It of (a Car)))']

the slots of a class of slots:
  kb: |
    (Measure has (superclasses (Slot)))
    (Look has (superclasses (Slot)))
    (size has (instance-of (Measure)))
    (color has (instance-of (Look)))
    (Car has (superclasses (Thing)))
    (every Car has (size ([[1|2]])) (color (*Red)))
  meets: ['(forall (the all-instances of Measure) (the It of (a Car)))']
  clear: ['(forall (the all-instances of Look) (the It of (a Car)))']

a class whose name is a value:
  kb: |
    (Wheel has (superclasses (Thing)))
    (every Wheel has (size ([[15|16]])))
    (*Plan has (part-class (Wheel)) (color (*Red)))
  meets: ['(the size of (an instance of (the part-class of *Plan)))']

a walk down the taxonomy:
  kb: |
    (Van has (superclasses (Car)))
    (Van has (size ([[1|2]])))
    (*Mine has (instance-of (Van)) (age ([[3|4]])))
    (*Ann has (instance-of (Person)) (age (30)))
  meets:
    - (the size of (the subclasses of Car))
    - (the age of (the all-instances of Car))
    - (the age of (every Car))
    - (the age of (every Thing with (instance-of (Van))))
  clear: ['(the age of (the all-instances of Person))']

a new instance in a list:
  kb: |
    (Van has (superclasses (Car)))
    (*Ann has (instance-of (Person)))
    [[|(*Mine has (instance-of (Van)))]]
  meets: ['(the all-instances of Car)', '(every Car)']
  clear: ['(the all-instances of Person)']

a class that is one only for having an instance:
  kb: |
    (Gadget has (size (1)))
    (*Mine has (instance-of ([[Gadget|Thing]])))
  meets: ['((Gadget) && ((a Thing)))']

a prototype:
  kb: |
    (Car has (superclasses (Thing)))
    (Boat has (superclasses (Thing)))
    (a-prototype Car)
    ((the Car) has (parts ((a Wheel with (size ([[15|16]]))))))
    (end-prototype)
  meets: ['(the size of (the parts of (a Car)))']
  clear: ['(the parts of (a Boat))']

what an action brings about:
  kb: |
    (Trip has (superclasses (Event)))
    (Lamp has (superclasses (Thing)))
    (every Lamp has (glow ([[*Dim|*Bright]])))
    (*Lamp has (instance-of (Lamp)))
    (every Trip has (pcs-list ((:triple *Lamp glow *Dim))) (add-list ((:triple *Ann place *Town))))
  meets: ['(new-situation) (try-do-and-next (a Trip)) (the place of *Ann)']

a rule of one situation:
  kb: |
    (Car has (superclasses (Thing)))
    (*Night has (instance-of (Situation)))
    (in-situation *Night (every Car has (color ([[*Grey|*Black]]))))
  meets: ['(in-situation *Night (the color of (a Car)))']

quoted text:
  kb: |
    (Car has (superclasses (Thing)))
    (every Car has (size ([[1|2]])))
    (*Quiz has (question ('(the size of (a Car)))))
  meets: ['(evaluate (the question of *Quiz))']

Lisp that asks KM:
  kb: |
    (Car has (superclasses (Thing)))
    (every Car has (size ([[1|2]])) (color (*Red)))
    (EVAL '(DEFUN CAR-SIZE () (KM '(the size of (a Car)))))
  meets:
    - "(#'(LAMBDA () (KM '(the size of (a Car)))))"
    - "(#'(LAMBDA () (CAR-SIZE)))"
    - "(#'(LAMBDA () (KM (LIST 'the (INTERN \"size\") 'of '(a Car)))))"
  clear: ["(#'(LAMBDA () (KM '(the color of (a Car)))))"]

an edit of Lisp:
  kb: |
    (EVAL '(DEFUN LEVEL () (LIST [[1|2]])))
    (every Car has (size ((#'(LAMBDA () (LEVEL))))))
  meets: ['(the size of (a Car))']

a slot's declaration:
  kb: |
    (parts has (instance-of (Slot)) (cardinality ([[N-to-N|N-to-1]])))
    (Car has (superclasses (Thing)))
    (every Car has (parts ((a Wheel) (a Seat))))
  meets: ['(the number of (the parts of (a Car)))']

a setting:
  kb: |
    (every Fast has-definition (instance-of (Car)) (color (*Red)))
    [[|(disable-classification)]]
  meets: ['(the instance-of of (a Car with (color (*Red))))']
