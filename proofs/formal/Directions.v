(** Balls around the 10080 directions. *)

From Coq Require Import Machin.
From DSIEP Require Export Balls.

Definition full_turn : Z := 10080.
Definition half_turn : Z := 5040.
Definition direction (f : Z) : C := turn (IZR f / 10080).

Lemma direction_add f g : direction (f + g) = (direction f * direction g)%C.
Proof. unfold direction. rewrite <- turn_add, plus_IZR. f_equal. lra. Qed.

Lemma direction_congruent f g : ((f - g) mod full_turn = 0)%Z -> direction f = direction g.
Proof.
  intros H. apply (turn_periodic _ _ ((f - g) / full_turn)). apply Z.div_exact in H; [| easy].
  apply (f_equal IZR) in H. rewrite minus_IZR, mult_IZR in H. unfold full_turn in *. lra.
Qed.

Lemma direction_opposite f : direction (f + half_turn) = (- direction f)%C.
Proof. rewrite direction_add. unfold direction at 2, half_turn. replace (5040 / 10080) with (/ 2) by lra. rewrite turn_half. plane. Qed.

Lemma cross_directions f g : (0 < g - f < half_turn)%Z -> 0 < cross (direction f) (direction g).
Proof. intros [A%IZR_lt B%IZR_lt]. rewrite minus_IZR in *. unfold half_turn in *. apply cross_turns. lra. Qed.

Lemma pi_bounds : 3.14159265358979323846 <= PI <= 3.14159265358979323847.
Proof.
  pose proof (PI_2_3_7_ineq 10) as H. cbn [Nat.mul Nat.add sum_f_R0] in H.
  unfold tg_alt, PI_2_3_7_tg, Ratan_seq in H. rewrite !INR_IZR_INZ in H. simpl in H. lra.
Qed.

Definition first_direction : ball := Ball 1208925584755029709898042 753561949938876579543 20.

Lemma first_direction_spec : has first_direction (direction 1).
Proof.
  unfold direction, turn. set (a := 2 * PI * (1 / 10080)). pose proof pi_bounds as Pi.
  set (low := 3.14159265358979323846 / 5040). set (high := 3.14159265358979323847 / 5040).
  assert (sin_lb low <= sin a <= sin_ub high /\ cos_lb high <= cos a <= cos_ub low) as Taylor.
  { pose proof (SIN low). pose proof (SIN high). pose proof (COS low). pose proof (COS high).
    assert (sin low <= sin a <= sin high) by (split; apply sin_incr_1; unfold a, low, high; lra).
    assert (cos high <= cos a <= cos low) by (split; apply cos_decr_1; unfold a, low, high; lra).
    unfold low, high in *. lra. }
  unfold sin_lb, sin_ub, cos_lb, cos_ub, sin_approx, cos_approx, sin_term, cos_term in Taylor.
  cbn [sum_f_R0 Nat.mul Nat.add] in Taylor. rewrite !fact_simpl, !mult_INR in Taylor. unfold low, high in Taylor. simpl in Taylor.
  eapply Rle_trans; [apply Cmod_by_parts with (x := 10) (y := 10) | simpl; lra];
    unfold centre, U, one, first_direction; cbn [re im]; parts; lra.
Qed.

(** A search tree of directions. *)
Inductive table := Tip | Fork (before : table) (f : Z) (b : ball) (after : table).

Fixpoint is_sound (t : table) : Prop :=
  match t with Tip => True | Fork before f b after => is_sound before /\ has b (direction f) /\ is_sound after end.

(** The directions 2^(count - 1), ..., 2, 1. *)
Fixpoint strides (count : nat) : list (Z * ball) :=
  match count with
  | O => []
  | S c => match strides c with [] => [(1%Z, first_direction)] | ((f, b) :: _) as l => ((f + f)%Z, mul b b) :: l end
  end.

Fixpoint table_after (f : Z) (b : ball) (steps : list (Z * ball)) : table :=
  match steps with
  | [] => Tip
  | (s, turned) :: rest =>
    if (full_turn <? f + s)%Z then table_after f b rest
    else let b' := mul b turned in Fork (table_after f b rest) (f + s) b' (table_after (f + s) b' rest)
  end.

Definition directions : table := table_after 0 ball_1 (strides 14).

Lemma directions_sound : is_sound directions.
Proof.
  unfold directions. assert (H : forall c, Forall (fun x => has (snd x) (direction (fst x))) (strides c)).
  { induction c; simpl; auto. destruct (strides c) as [| [f b] l]; constructor; auto; [apply first_direction_spec |].
    inversion_clear IHc. cbn [fst snd] in *. rewrite direction_add. now apply has_mul. }
  assert (B : has ball_1 (direction 0)) by (unfold direction, Rdiv; rewrite Rmult_0_l, turn_0; apply has_1).
  revert B. generalize 0%Z ball_1. induction (H 14%nat) as [| [s turned] rest Hs _ IH]; intros f b B; cbn [table_after]; [easy |].
  destruct (_ <? _)%Z; auto. assert (has (mul b turned) (direction (f + s))) by (rewrite direction_add; now apply has_mul).
  cbn [is_sound]. auto.
Qed.

Fixpoint look_up (t : table) (f : Z) : ball :=
  match t with
  | Tip => unit_disc
  | Fork before g b after => match (f ?= g)%Z with Eq => b | Lt => look_up before f | Gt => look_up after f end
  end.

Lemma look_up_spec t f : is_sound t -> has (look_up t f) (direction f).
Proof.
  induction t as [| before ? g b after ?]; simpl; [intros _; apply has_unit_disc, Req_le, square_turn |].
  intros (? & ? & ?). destruct (Z.compare_spec f g) as [-> | | ]; auto.
Qed.

Definition direction_ball (f : Z) : ball := look_up directions ((f - 1) mod full_turn + 1).

Lemma has_direction f : has (direction_ball f) (direction f).
Proof.
  rewrite (direction_congruent f ((f - 1) mod full_turn + 1)); [apply look_up_spec, directions_sound |].
  unfold full_turn. Z.to_euclidean_division_equations. lia.
Qed.

(** The direction of a/b of a turn, if there is one. *)
Definition direction_at (a : Z) (b : nat) : option Z :=
  let f := (full_turn * a / Z.of_nat b)%Z in
  if (0 <? b) && (f * Z.of_nat b =? full_turn * a)%Z then Some f else None.

Lemma direction_at_spec a b f : direction_at a b = Some f -> direction f = turn (IZR a / INR b).
Proof.
  unfold direction_at. generalize (full_turn * a / Z.of_nat b)%Z. intros g. cbv zeta.
  destruct (Nat.ltb_spec 0 b) as [B%lt_0_INR |], (Z.eqb_spec (g * Z.of_nat b) (full_turn * a)) as [E |]; try easy.
  intros [= <-]. apply (f_equal IZR) in E. rewrite !mult_IZR, <- INR_IZR_INZ in E. unfold direction, full_turn in *.
  f_equal. replace (IZR a) with (IZR g * INR b / 10080) by lra. field. lra.
Qed.

Definition turn_ball (a : Z) (b : nat) : ball :=
  match direction_at a b with Some f => direction_ball f | None => unit_disc end.

Lemma has_turn a b : has (turn_ball a b) (turn (IZR a / INR b)).
Proof.
  unfold turn_ball. destruct direction_at eqn:E; [| apply has_unit_disc, Req_le, square_turn].
  rewrite <- (direction_at_spec _ _ _ E). apply has_direction.
Qed.

Definition vertex_ball (k m : nat) : ball := turn_ball (Z.of_nat m) k.
Definition normal_ball (k m : nat) : ball := mul (turn_ball 1 (2 * k)) (vertex_ball k m).

Lemma has_vertex k m : has (vertex_ball k m) (vertex k m).
Proof. unfold vertex. rewrite (INR_IZR_INZ m). apply has_turn. Qed.

Lemma has_normal k m : (0 < k)%nat -> has (normal_ball k m) (normal k m).
Proof.
  intros K%lt_0_INR. apply has_mul, has_vertex.
  replace (/ 2 / INR k) with (1 / INR (2 * k)) by (rewrite mult_INR; simpl; field; lra). apply has_turn.
Qed.

(** The rest only guesses. In the upper half plane, the last direction that x + iy is not to the right of. *)
Fixpoint last_before (t : table) (x y : Z) (found : Z * ball) : Z * ball :=
  match t with
  | Tip => found
  | Fork before f b after =>
    if (if (f <? half_turn)%Z then (im b * x <=? re b * y)%Z else false) then last_before after x y (f, b)
    else last_before before x y found
  end.

(** Whether x + iy lies within 1/1024 of a step of this direction. The fraction is the tangent of that angle. *)
Definition is_near (b : ball) (x y : Z) : bool :=
  (Z.abs (re b * y - im b * x) * 1000000000000000000000000 <? (re b * x + im b * y) * 608722534875329642)%Z.

(** Two directions that have x + iy between them, and at least 1/1024 of a step from each. *)
Definition directions_around (x y : Z) : Z * Z :=
  let is_lower := (y <? 0)%Z || ((y =? 0)%Z && (x <? 0)%Z) in
  let '(x, y, shift) := if is_lower then (- x, - y, half_turn)%Z else (x, y, 0%Z) in
  let (f, b) := last_before directions x y (0%Z, ball_1) in
  (shift + (if is_near b x y then f - 1 else f), shift + (if is_near (direction_ball (f + 1)) x y then f + 2 else f + 1))%Z.

Global Opaque directions direction_ball directions_around.
