(** Lemma 11: what an eigenvector for a point b of a polygon's border is also an eigenvector for.

    In place of the exponential of a small u, a number within |u|^2 of 1 + u is found, and squared again and again. *)

From DSIEP Require Export Eigenvalues Directions.

(** (b^k - a^k) / (b - a) *)
Fixpoint quotient (a b : C) (k : nat) : C := match k with O => 0 | S m => (quotient a b m * b + power a m)%C end.

Fixpoint quotient_ball (a b : ball) (k : nat) : ball :=
  match k with O => exact 0 0 | S m => add (mul (quotient_ball a b m) b) (ball_power a m) end.

Definition near_1_plus (u : ball) : ball :=
  let reach := (size u + radius u)%Z in add (add ball_1 u) (Ball 0 0 (down (reach * reach) + 1)).

(** The cap keeps a wide ball from growing without end. *)
Fixpoint squared (times : nat) (b : ball) : ball :=
  match times with O => b | S m => let c := mul b b in squared m (if (one <? radius c)%Z then unit_disc else c) end.

(** A power, and a time in units of 2^-40. *)
Definition witness : Type := nat * Z.

Definition witness_ball (b rate : ball) (w : witness) : ball :=
  let own := ball_power b (fst w) in
  if (snd w <=? 0)%Z then own else mul own (squared 40 (near_1_plus (mul (exact (snd w) 0) rate))).

Definition surround (mu a b c : ball) : bool :=
  is_left (sub b a) (sub mu a) && is_left (sub c b) (sub mu b) && is_left (sub a c) (sub mu c).

Section Search.
Variables (k : nat) (near far first_ray last_ray mu : ball) (w1 w2 w3 : witness).

(** For each share s from low to high, near + s (far - near) is outside the rays, or its witnesses surround mu. *)
Fixpoint covers_shares (halvings : nat) (low high : Z) : bool :=
  let middle := Z.shiftr (low + high) 1 in
  let b := add near (mul (Ball middle 0 (Z.max (middle - low) (high - middle))) (sub far near)) in
  if is_left b first_ray || is_left last_ray b then true else
  let rate := mul (sub far near) (quotient_ball near b k) in
  if surround mu (witness_ball b rate w1) (witness_ball b rate w2) (witness_ball b rate w3) then true else
  match halvings with
  | O => false
  | S m => if covers_shares m low middle then covers_shares m middle high else false
  end.
End Search.

Lemma quotient_spec a b k : (power b k - power a k = (b - a) * quotient a b k)%C.
Proof.
  induction k; simpl; [ring |]. replace (power b k) with (power b k - power a k + power a k)%C by ring. rewrite IHk. ring.
Qed.

Lemma has_quotient A B a b k : has A a -> has B b -> has (quotient_ball A B k) (quotient a b k).
Proof.
  intros. induction k; [apply has_exact; simpl; lra | apply has_add; [now apply has_mul | now apply has_power]].
Qed.

Lemma second_order (x : C) m : Cmod (1 + x) <= 1 ->
  Cmod (power (1 + x) m - 1) <= INR m * Cmod x /\ Cmod (power (1 + x) m - 1 - INR m * x) <= INR m * Cmod x * (INR m * Cmod x).
Proof.
  intros H. induction m as [| m [A B]]; [split; (apply Cmod_bound; simpl; parts; nra) |].
  rewrite S_INR. cbn [power]. set (y := power (1 + x) m) in *. pose proof (Cmod_ge_0 x). pose proof (pos_INR m). split.
  - replace (y * (1 + x) - 1)%C with ((y - 1) * (1 + x) + x)%C by ring.
    eapply Rle_trans; [apply Cmod_plus_le, Rle_refl; apply Cmod_mult_le; eauto | lra].
  - replace (y * (1 + x) - 1 - RtoC (INR m + 1) * x)%C with (y - 1 - INR m * x + (y - 1) * x)%C by plane.
    eapply Rle_trans; [apply Cmod_plus_le, Cmod_mult_le, Rle_refl; eauto | nra].
Qed.

Section Vector.
Variables (n : nat) (v : nat -> C).
Hypothesis Pos : 0 < energy n v.

Definition meets (b : ball) : Prop := exists z, has b z /\ admits n v z.

Lemma meets_mul a b : meets a -> meets b -> meets (mul a b).
Proof. intros (y & ? & ?) (z & ? & ?). exists (y * z)%C. auto using has_mul, admits_product. Qed.

Lemma meets_squared m : forall b, meets b -> meets (squared m b).
Proof.
  induction m; intros b H; auto. cbn [squared]. apply IHm. pose proof (meets_mul b b H H) as M. destruct (_ <? _)%Z; auto.
  destruct M as (z & _ & Hz). exists z. split; auto. now apply has_unit_disc, (in_unit_disc n v).
Qed.

Lemma meets_near_1_plus B (c : R) y : 0 <= c -> admits n v y -> has B (c * (y - 1)) -> meets (near_1_plus B).
Proof.
  intros Hc Hy Has. set (u := (c * (y - 1))%C) in *. destruct (larger_natural c) as [m Hm].
  assert (Share : 0 <= c / INR m <= 1).
  { split; [apply quotient_nonneg; lra |]. apply Rmult_le_reg_r with (INR m); [lra |]. field_simplify; lra. }
  pose proof (admits_mixture n v _ 1 y Share (admits_1 n v) Hy) as Step. set (x := (RtoC (c / INR m) * (y - 1))%C) in *.
  assert (Cmod (1 + x) <= 1) as Disc by (apply Cmod_bound; [lra | rewrite Rmult_1_l; now apply (in_unit_disc n v)]).
  pose proof (proj2 (second_order x m Disc)) as Error. rewrite <- Cmod_scaled in Error by lra.
  replace (INR m * x)%C with u in Error by (unfold u, x; apply injective_projections; parts; field; lra).
  exists (power (1 + x) m). split; [| now apply admits_power].
  replace (power (1 + x) m) with (1 + u + (power (1 + x) m - 1 - u))%C by ring.
  apply has_add; [apply has_add; auto using has_1 |]. set (e := (power _ _ - 1 - u)%C) in *. pose proof U_pos.
  assert (Reach : U * Cmod u <= IZR (size B) + IZR (radius B)).
  { rewrite <- Cmod_scaled by lra. replace (U * u)%C with (centre B + (U * u - centre B))%C by ring.
    apply Cmod_plus_le; auto. apply size_spec. }
  unfold has. replace (U * e - _)%C with (U * e)%C by (unfold centre; simpl; plane). rewrite Cmod_scaled by lra.
  cbn [radius]. pose proof (down_spec ((size B + radius B) * (size B + radius B))). to_reals. pose proof (Cmod_ge_0 u).
  assert (0 <= U * Cmod u) as N by nra. pose proof (Rmult_le_compat _ _ _ _ N N Reach Reach).
  apply (Rmult_le_compat_l (U * U)) in Error; [| nra]. apply Rmult_le_reg_l with U; lra.
Qed.

Theorem covers_shares_spec k Near Far First Last Mu w1 w2 w3 near far first last mu (s : R) :
  has Near near -> has Far far -> has First first -> has Last last -> has Mu mu -> power near k = 1 -> 0 < s ->
  let b := (near + s * (far - near))%C in admits n v b -> 0 <= cross first b -> 0 <= cross b last ->
  forall halvings low high, IZR low <= U * s <= IZR high ->
  covers_shares k Near Far First Last Mu w1 w2 w3 halvings low high = true -> admits n v mu.
Proof.
  intros HNear HFar HFirst HLast HMu Root Hs b Hb After Before. pose proof U_pos.
  assert (Witness : forall B w, has B b -> meets (witness_ball B (mul (sub Far Near) (quotient_ball Near B k)) w)).
  { intros B w HB. unfold witness_ball.
    assert (meets (ball_power B (fst w))) by (exists (power b (fst w)); auto using has_power, admits_power).
    destruct (Z.leb_spec (snd w) 0) as [| T%IZR_lt]; auto. apply meets_mul, meets_squared; auto.
    apply (meets_near_1_plus _ (IZR (snd w) / U / s) (power b k)); [repeat apply quotient_nonneg; lra | now apply admits_power |].
    rewrite <- Root, quotient_spec.
    replace (_ * _)%C with (point (snd w) 0 * ((far - near) * quotient near b k))%C.
    - auto using has_mul, has_point, has_sub, has_quotient.
    - generalize (quotient near b k). intros. unfold b, point. apply injective_projections; parts; field; lra. }
  assert (Ball : forall low high middle, IZR low <= U * s <= IZR high ->
    has (add Near (mul (Ball middle 0 (Z.max (middle - low) (high - middle))) (sub Far Near))) b).
  { intros low high middle Range. apply has_add, has_mul; auto using has_sub. unfold has, centre. cbn [re im radius].
    pose proof (IZR_le _ _ (Z.le_max_l (middle - low) (high - middle))).
    pose proof (IZR_le _ _ (Z.le_max_r (middle - low) (high - middle))). to_reals.
    rewrite <- Rplus_0_r. apply Cmod_by_parts; parts; lra. }
  induction halvings as [| m IH]; intros low high Range; cbn [covers_shares];
    generalize (Z.shiftr (low + high) 1); intros middle; specialize (Ball low high middle Range);
    set (B := add Near _) in *; (destruct (_ || _) eqn:Outside;
      [apply orb_prop in Outside as [L | L]; eapply is_left_spec in L; eauto; parts; lra |]);
    (destruct surround eqn:Surround; [intros _ |]); try easy.
  1, 2: destruct (Witness B w1 Ball) as (x & ? & ?), (Witness B w2 Ball) as (y & ? & ?), (Witness B w3 Ball) as (z & ? & ?);
    apply andb_prop in Surround as [[L1 L2]%andb_prop L3]; apply (admits_triangle n v x y z); auto;
    [revert L1 | revert L2 | revert L3]; apply is_left_spec; now apply has_sub.
  destruct (covers_shares _ _ _ _ _ _ _ _ _ m low middle) eqn:Lower; [| easy].
  destruct (Rle_dec (U * s) (IZR middle)); [intros _; revert Lower |]; apply IH; lra.
Qed.
End Vector.

Global Opaque covers_shares.
