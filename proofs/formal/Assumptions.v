(** The build holds what this prints against axioms.txt. *)

From DSIEP Require Import Theorems.

Print Assumptions checker_sound.
Print Assumptions order_4.
Print Assumptions not_order_5.
