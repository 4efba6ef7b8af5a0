(** The complex plane, with its inner product and the roots of 1. *)

From DSIEP Require Export Sums.
From Coquelicot Require Export Complex.
Bind Scope C_scope with C.
Set Warnings "-notation-overridden".
Notation "x + y" := (Cplus x%C y%C) : C_scope.
Notation "x - y" := (Cminus x%C y%C) : C_scope.
Notation "x * y" := (Cmult x%C y%C) : C_scope.
Notation "- x" := (Copp x%C) : C_scope.
Arguments Cconj _%C.
Arguments Cmod _%C.
Open Scope R_scope.

Definition dot (u z : C) : R := fst u * fst z + snd u * snd z.
(** Positive if z lies to the left of u. *)
Definition cross (u z : C) : R := fst u * snd z - snd u * fst z.
Definition square (z : C) : R := dot z z.

(** Go over to real and imaginary parts. *)
Ltac parts := unfold square, dot, cross, Cminus, Cplus, Cmult, Copp, Cconj, RtoC in *; cbn [fst snd] in *.
Ltac plane := try apply injective_projections; parts; ring.

Lemma square_nonneg z : 0 <= square z.
Proof. parts. nra. Qed.

Lemma square_mult a b : square (a * b) = square a * square b.
Proof. plane. Qed.

Lemma square_zero z : square z = 0 -> z = 0.
Proof. intros. apply injective_projections; parts; nra. Qed.

Lemma square_Cmod z : square z = Cmod z * Cmod z.
Proof. unfold Cmod. rewrite sqrt_sqrt by nra. plane. Qed.

Lemma Cmod_bound z r : 0 <= r -> square z <= r * r -> Cmod z <= r.
Proof. rewrite square_Cmod. pose proof (Cmod_ge_0 z). nra. Qed.

Lemma dot_bound u z : dot u z <= Cmod u * Cmod z.
Proof.
  rewrite <- Cmod_mult. pose proof (square_Cmod (u * z)) as E. pose proof (Cmod_ge_0 (u * z)).
  replace (square (u * z)) with (dot u z * dot u z + cross u z * cross u z) in E by plane. nra.
Qed.

Lemma dot_ext y z : (forall u, dot u y = dot u z) -> y = z.
Proof. intros H. pose proof (H (1, 0)). pose proof (H (0, 1)). apply injective_projections; parts; lra. Qed.

Lemma dot_adjoint u a z : dot u (a * z) = dot (Cconj a * u) z.
Proof. plane. Qed.

Fixpoint power (z : C) (p : nat) : C := match p with O => 1 | S q => (power z q * z)%C end.

Lemma power_add z p q : power z (p + q) = (power z p * power z q)%C.
Proof. induction p; simpl; [| rewrite IHp]; ring. Qed.

(** The point at x whole turns of the unit circle. *)
Definition turn (x : R) : C := (cos (2 * PI * x), sin (2 * PI * x)).

Lemma turn_add x y : turn (x + y) = (turn x * turn y)%C.
Proof. unfold turn. rewrite Rmult_plus_distr_l, cos_plus, sin_plus. plane. Qed.

Lemma turn_opp x : turn (- x) = Cconj (turn x).
Proof. unfold turn. now rewrite <- Ropp_mult_distr_r, cos_neg, sin_neg. Qed.

Lemma turn_0 : turn 0 = 1.
Proof. unfold turn. now rewrite Rmult_0_r, cos_0, sin_0. Qed.

Lemma turn_half : turn (/ 2) = (-1, 0).
Proof. unfold turn. replace (2 * PI * / 2) with PI by field. now rewrite cos_PI, sin_PI. Qed.

Lemma turn_quarter : turn (/ 4) = (0, 1).
Proof. unfold turn. replace (2 * PI * / 4) with (PI / 2) by field. now rewrite cos_PI2, sin_PI2. Qed.

Lemma turn_times x p : turn (INR p * x) = power (turn x) p.
Proof.
  induction p; [simpl; now rewrite Rmult_0_l, turn_0 |].
  now rewrite S_INR, Rmult_plus_distr_r, Rmult_1_l, turn_add, IHp.
Qed.

Lemma turn_whole z : turn (IZR z) = 1.
Proof.
  assert (N : forall p, turn (INR p) = 1).
  { induction p; [apply turn_0 |]. replace (INR (S p)) with (INR p + / 2 + / 2) by (rewrite S_INR; lra).
    rewrite !turn_add, IHp, turn_half. plane. }
  destruct (Z_le_dec 0 z).
  - now rewrite <- (Z2Nat.id z), <- INR_IZR_INZ.
  - replace z with (- Z.of_nat (Z.to_nat (- z)))%Z by lia. rewrite opp_IZR, <- INR_IZR_INZ, turn_opp, N. plane.
Qed.

Lemma turn_periodic x y z : x = y + IZR z -> turn x = turn y.
Proof. intros ->. rewrite turn_add, turn_whole. ring. Qed.

Lemma square_turn x : square (turn x) = 1.
Proof. pose proof (sin2_cos2 (2 * PI * x)). unfold turn, Rsqr in *. parts. lra. Qed.

Lemma turn_difference x y : turn (y - x) = (dot (turn x) (turn y), cross (turn x) (turn y)).
Proof. unfold Rminus. rewrite turn_add, turn_opp. plane. Qed.

Lemma cross_turns x y : 0 < y - x < / 2 -> 0 < cross (turn x) (turn y).
Proof.
  intros. replace (cross _ _) with (snd (turn (y - x))) by now rewrite turn_difference.
  pose proof PI_RGT_0. apply sin_gt_0; nra.
Qed.

(** A point between two rays is a combination of them. *)
Lemma between_rays a b z : 0 < cross a b -> z = (RtoC (cross z b / cross a b) * a + RtoC (cross a z / cross a b) * b)%C.
Proof. intros. apply injective_projections; parts; field; lra. Qed.

Lemma quotient_nonneg x y : 0 <= x -> 0 < y -> 0 <= x / y.
Proof. intros. apply Rmult_le_pos; auto. now apply Rlt_le, Rinv_0_lt_compat. Qed.

(** * The regular polygon with k vertices *)

Definition vertex (k m : nat) : C := turn (INR m / INR k).
(** The outer normal of the edge from vertex m to the next. *)
Definition normal (k m : nat) : C := (turn (/ 2 / INR k) * vertex k m)%C.
(** The distance of each edge from 0. *)
Definition inradius (k : nat) : R := fst (turn (/ 2 / INR k)).

(** z lies between the ends of edge e as seen from 0, and strictly beyond that edge. *)
Definition is_beyond (k e : nat) (z : C) : Prop :=
  exists x y : R, 0 <= x /\ 0 <= y /\ 1 < x + y /\ z = (x * vertex k e + y * vertex k (S e))%C.

Lemma vertex_add k m r : vertex k (m + r) = (vertex k m * vertex k r)%C.
Proof. unfold vertex, Rdiv. now rewrite plus_INR, Rmult_plus_distr_r, turn_add. Qed.

Lemma vertex_0 k : vertex k 0 = 1.
Proof. unfold vertex, Rdiv. simpl. now rewrite Rmult_0_l, turn_0. Qed.

Lemma vertex_power k m p : power (vertex k m) p = vertex k (p * m).
Proof. induction p; simpl; [now rewrite vertex_0 | rewrite vertex_add, IHp; ring]. Qed.

Lemma square_vertex k m : square (vertex k m) = 1.
Proof. apply square_turn. Qed.

Lemma dot_rotated a u z : square a = 1 -> dot (u * a) (z * a) = dot u z.
Proof. intros E. replace (dot (u * a) (z * a)) with (square a * dot u z) by plane. rewrite E. ring. Qed.

Section Polygon.
Variable k : nat.
Hypothesis Hk : (0 < k)%nat.
Let k_pos : 0 < INR k := lt_0_INR k Hk.

Lemma vertex_whole q : vertex k (k * q) = 1.
Proof. unfold vertex. rewrite <- (turn_whole (Z.of_nat q)), <- INR_IZR_INZ, mult_INR. f_equal. field. lra. Qed.

Lemma vertex_mod m : vertex k (m mod k) = vertex k m.
Proof. rewrite (Nat.div_mod m k) at 2 by lia. rewrite vertex_add, vertex_whole. ring. Qed.

Lemma vertex_periodic m : vertex k (m + k) = vertex k m.
Proof. replace (m + k)%nat with (m + k * 1)%nat by lia. rewrite vertex_add, vertex_whole. ring. Qed.

Lemma vertex_1 : vertex k 1 = (turn (/ 2 / INR k) * turn (/ 2 / INR k))%C.
Proof. rewrite <- turn_add. unfold vertex. f_equal. simpl. field. lra. Qed.

Lemma normal_next m : normal k m = (Cconj (turn (/ 2 / INR k)) * vertex k (S m))%C.
Proof.
  rewrite <- turn_opp. unfold normal, vertex. rewrite <- !turn_add, S_INR. f_equal. field. lra.
Qed.

Lemma cross_vertices m : (3 <= k)%nat -> 0 < cross (vertex k m) (vertex k (S m)).
Proof.
  intros H%le_INR. simpl in H. apply cross_turns. rewrite S_INR.
  replace (_ - _) with (/ INR k) by (field; lra). split; [now apply Rinv_0_lt_compat | apply Rinv_lt_contravar; nra].
Qed.

Lemma half_edge_range : (3 <= k)%nat -> 0 < 2 * PI * (/ 2 / INR k) < PI / 2.
Proof.
  intros H%le_INR. simpl in H. pose proof PI_RGT_0. unfold Rdiv.
  assert (0 < / INR k < / 2) by (split; [now apply Rinv_0_lt_compat | apply Rinv_lt_contravar; nra]). nra.
Qed.

Lemma beyond_the_line e z : (3 <= k)%nat -> is_beyond k e z -> inradius k < dot (normal k e) z.
Proof.
  intros H (x & y & Hx & Hy & Hxy & ->).
  assert (0 < inradius k) by (pose proof (half_edge_range H); apply cos_gt_0; lra).
  replace (dot _ _) with (x * dot (normal k e) (1 * vertex k e) + y * dot (normal k e) (1 * vertex k (S e))) by plane.
  rewrite normal_next at 2. unfold normal. rewrite !dot_rotated by apply square_vertex. unfold inradius in *. parts. nra.
Qed.

Lemma vertices_sum u : (2 <= k)%nat -> sum k (fun i => dot u (vertex k i)) = 0.
Proof.
  intros H. set (w := vertex k 1).
  assert (Telescope : forall c, sum k (fun i => dot (Cconj (w - 1) * c) (vertex k i)) = 0).
  { intros c. rewrite (sum_eq k _ (fun i => dot c (vertex k (i + 1)) - dot c (vertex k i))).
    - rewrite sum_minus, (sum_periodic k (fun i => dot c (vertex k i))); [lra |]. intros. now rewrite vertex_periodic.
    - intros. rewrite vertex_add. fold w. plane. }
  assert (Cconj (w - 1) <> 0).
  { intros E%(f_equal fst). unfold w in E. rewrite vertex_1 in E. pose proof (square_turn (/ 2 / INR k)).
    assert (0 < snd (turn (/ 2 / INR k))); [| parts; nra]. apply le_INR in H. simpl in H. pose proof PI_RGT_0.
    assert (0 < / INR k < / 1) by (split; [now apply Rinv_0_lt_compat | apply Rinv_lt_contravar; nra]).
    apply sin_gt_0; unfold Rdiv; nra. }
  rewrite <- (Telescope (u / Cconj (w - 1))%C). apply sum_eq. intros. f_equal. now field.
Qed.
End Polygon.

(** The vertices in their order, followed by zeros. *)
Definition polygon (k i : nat) : C := if i <? k then vertex k i else 0.

Definition rotation (k r i : nat) : nat := if i <? k then (i + r) mod k else i.

Lemma rotation_permutation n k r : (0 < k <= n)%nat -> is_permutation n (rotation k r).
Proof.
  intros Hk. unfold rotation. split.
  - intros i. pose proof (Nat.mod_upper_bound (i + r) k). compare_all; lia.
  - intros i j _ _. pose proof (Nat.mod_upper_bound (i + r) k). pose proof (Nat.mod_upper_bound (j + r) k).
    compare_all; try lia. intros E.
    pose proof (Nat.div_mod (i + r) k). pose proof (Nat.div_mod (j + r) k).
    destruct (Nat.lt_trichotomy ((i + r) / k) ((j + r) / k)) as [? | [? | ?]]; nia.
Qed.

Lemma polygon_rotated k r i : (0 < k)%nat -> polygon k (rotation k r i) = (vertex k r * polygon k i)%C.
Proof.
  intros. unfold rotation, polygon. pose proof (Nat.mod_upper_bound (i + r) k).
  destruct (Nat.ltb_spec i k); compare_all; try lia; [rewrite vertex_mod, vertex_add by auto |]; ring.
Qed.
