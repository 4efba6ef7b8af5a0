(** Complex numbers in fixed point, each with a bound on its error. *)

From DSIEP Require Export Plane.

(** All three are in units of 2^-80. *)
Record ball := Ball { re : Z; im : Z; radius : Z }.

Definition one : Z := 1208925819614629174706176.
Definition U : R := IZR one.
Definition centre (b : ball) : C := (IZR (re b), IZR (im b)).
Definition has (b : ball) (z : C) : Prop := Cmod (U * z - centre b) <= IZR (radius b).

Lemma U_pos : 0 < U.
Proof. unfold U, one. lra. Qed.

(** From integers to real numbers. *)
Ltac to_reals := repeat rewrite ?plus_IZR, ?minus_IZR, ?mult_IZR, ?opp_IZR, <- ?INR_IZR_INZ in *; fold U in *.

Definition down (x : Z) : Z := Z.shiftr x 80.

Lemma down_spec x : 0 <= IZR x - U * IZR (down x) <= U.
Proof.
  unfold U, down. rewrite Z.shiftr_div_pow2, <- mult_IZR, <- minus_IZR by easy. change (2 ^ 80)%Z with one.
  rewrite <- Z.mod_eq by easy. pose proof (Z.mod_pos_bound x one eq_refl). split; apply IZR_le; lia.
Qed.
Global Opaque down.

Lemma Cmod_by_parts z x y : - x <= fst z <= x -> - y <= snd z <= y -> Cmod z <= x + y.
Proof. intros. apply Cmod_bound; parts; nra. Qed.

Lemma parts_by_Cmod z r : Cmod z <= r -> - r <= fst z <= r /\ - r <= snd z <= r.
Proof. pose proof (square_Cmod z). pose proof (Cmod_ge_0 z). parts. intros. repeat split; nra. Qed.

Lemma Cmod_plus_le a b x y : Cmod a <= x -> Cmod b <= y -> Cmod (a + b) <= x + y.
Proof. pose proof (Cmod_triangle a b). lra. Qed.

Lemma Cmod_mult_le a b x y : Cmod a <= x -> Cmod b <= y -> Cmod (a * b) <= x * y.
Proof. intros. rewrite Cmod_mult. apply Rmult_le_compat; auto; apply Cmod_ge_0. Qed.

Lemma Cmod_scaled (c : R) z : 0 <= c -> Cmod (c * z) = c * Cmod z.
Proof. intros. now rewrite Cmod_mult, Cmod_R, Rabs_pos_eq. Qed.

Lemma Cmod_same a b r : Cmod a <= r -> square a = square b -> Cmod b <= r.
Proof. rewrite !square_Cmod. pose proof (Cmod_ge_0 a). pose proof (Cmod_ge_0 b). nra. Qed.

Definition exact (x y : Z) : ball := Ball x y 0.
Definition point (x y : Z) : C := (IZR x / U, IZR y / U).
Definition ball_1 : ball := exact one 0.
Definition unit_disc : ball := Ball 0 0 one.

Lemma has_exact x y z : U * fst z = IZR x -> U * snd z = IZR y -> has (exact x y) z.
Proof. intros. apply Cmod_bound; unfold centre; simpl; [lra |]. parts. nra. Qed.

Lemma has_point x y : has (exact x y) (point x y).
Proof. pose proof U_pos. apply has_exact; simpl; field; lra. Qed.

Lemma has_1 : has ball_1 1.
Proof. apply has_exact; unfold U; simpl; lra. Qed.

Lemma has_unit_disc z : square z <= 1 -> has unit_disc z.
Proof.
  intros. pose proof U_pos. apply Cmod_bound; cbn [radius unit_disc]; fold U; [lra |].
  replace (square _) with (U * U * square z) by (unfold centre; simpl; plane). nra.
Qed.

Definition add (a b : ball) : ball := Ball (re a + re b) (im a + im b) (radius a + radius b).
Definition neg (a : ball) : ball := Ball (- re a) (- im a) (radius a).
Definition conjugate (a : ball) : ball := Ball (re a) (- im a) (radius a).
Definition sub (a b : ball) : ball := add a (neg b).

Lemma has_add a b y z : has a y -> has b z -> has (add a b) (y + z).
Proof.
  unfold has, centre. cbn [add re im radius]. to_reals. intros A B.
  apply (Cmod_same _ _ _ (Cmod_plus_le _ _ _ _ A B)). plane.
Qed.

Lemma has_neg a z : has a z -> has (neg a) (- z).
Proof. unfold has, centre. cbn [neg re im radius]. to_reals. intros A. apply (Cmod_same _ _ _ A). plane. Qed.

Lemma has_conjugate a z : has a z -> has (conjugate a) (Cconj z).
Proof. unfold has, centre. cbn [conjugate re im radius]. to_reals. intros A. apply (Cmod_same _ _ _ A). plane. Qed.

Lemma has_sub a b y z : has a y -> has b z -> has (sub a b) (y - z).
Proof. intros. now apply has_add, has_neg. Qed.

(** At least the modulus of the centre. The second bound is tight near the unit circle. *)
Definition size (a : ball) : Z :=
  Z.min (Z.abs (re a) + Z.abs (im a)) (Z.shiftr (down (re a * re a + im a * im a) + one) 1 + 1).

Lemma size_spec a : Cmod (centre a) <= IZR (size a).
Proof.
  unfold size. apply Z.min_case.
  - rewrite plus_IZR. apply Cmod_by_parts; simpl; rewrite <- opp_IZR; split; apply IZR_le; lia.
  - pose proof (down_spec (re a * re a + im a * im a)) as D. set (d := down _) in *.
    assert (H : (d + one + 1 <= 2 * (Z.shiftr (d + one) 1 + 1))%Z).
    { rewrite Z.shiftr_div_pow2 by easy. change (2 ^ 1)%Z with 2%Z. generalize (d + one)%Z. intros.
      Z.to_euclidean_division_equations. lia. }
    apply IZR_le in H. set (s := (Z.shiftr _ _ + 1)%Z) in *. to_reals.
    pose proof (square_Cmod (centre a)) as S. unfold centre at 1 in S. parts. pose proof U_pos.
    pose proof (Rle_0_sqr (Cmod (centre a) - U)). unfold Rsqr in *. apply Rmult_le_reg_l with U; nra.
Qed.

Definition mul (a b : ball) : ball :=
  Ball (down (re a * re b - im a * im b)) (down (re a * im b + im a * re b))
    (down (size a * radius b + size b * radius a + radius a * radius b) + 3).

Lemma has_mul a b y z : has a y -> has b z -> has (mul a b) (y * z).
Proof.
  unfold has. intros A B. pose proof U_pos. apply Rmult_le_reg_l with U; auto. rewrite <- Cmod_scaled by lra.
  replace (U * (U * (y * z) - centre (mul a b)))%C with
    (centre a * (U * z - centre b) + centre b * (U * y - centre a) + (U * y - centre a) * (U * z - centre b)
     + (centre a * centre b - U * centre (mul a b)))%C by ring.
  eapply Rle_trans.
  - apply Cmod_plus_le; [apply Cmod_plus_le; [apply Cmod_plus_le |]; apply Cmod_mult_le; eauto; apply size_spec |].
    pose proof (down_spec (re a * re b - im a * im b)). pose proof (down_spec (re a * im b + im a * re b)).
    apply (Cmod_by_parts _ U U); unfold centre; cbn [mul re im]; parts; to_reals; lra.
  - pose proof (down_spec (size a * radius b + size b * radius a + radius a * radius b)).
    cbn [mul radius]. to_reals. lra.
Qed.

Fixpoint ball_power (a : ball) (p : nat) : ball := match p with O => ball_1 | S q => mul (ball_power a q) a end.

Lemma has_power a z p : has a z -> has (ball_power a p) (power z p).
Proof. intros. induction p; [apply has_1 | now apply has_mul]. Qed.

(** The second certainly lies to the left of the first. *)
Definition is_left (a b : ball) : bool := let c := mul (conjugate a) b in (radius c <? im c)%Z.

Lemma is_left_spec a b y z : has a y -> has b z -> is_left a b = true -> 0 < cross y z.
Proof.
  intros A B L%Z.ltb_lt%IZR_lt. pose proof (has_mul _ _ _ _ (has_conjugate _ _ A) B) as [_ H]%parts_by_Cmod.
  pose proof U_pos. unfold centre in H. apply Rmult_lt_reg_l with U; auto. parts. lra.
Qed.

Global Opaque mul.
