(** The theorems about the statement of Statement.v. *)

From DSIEP Require Import Statement.
From DSIEP Require Export Checker.
From DSIEP Require Order4 Order5.

Theorem checker_sound : forall n c, check n c = true -> polygons_suffice n.
Proof. exact check_is_sound. Qed.

Theorem order_4 : polygons_suffice 4.
Proof. exact (checker_sound 4 _ Order4.accepted). Qed.

Theorem not_order_5 : ~ polygons_suffice 5.
Proof. exact Order5.polygons_fail_at_5. Qed.
