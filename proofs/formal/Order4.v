(** The kernel runs the checker on the stored certificate of order 4. *)

From DSIEP Require Import Checker Order4Data.

Lemma accepted : check 4 stored = true.
Proof. vm_cast_no_check (eq_refl true). Qed.
