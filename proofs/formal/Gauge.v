(** Lemma 8: an eigenvector can be scaled and numbered so that it correlates best with one polygon. *)

From DSIEP Require Export Eigenvalues.

(** The sum of conj(g_i) v_i, where g is the polygon. *)
Definition correlation (n k : nat) (v : nat -> C) : C :=
  (sum n (fun i => dot (polygon k i) (v i)), sum n (fun i => cross (polygon k i) (v i))).

Lemma correlation_dot n k v c : dot c (correlation n k v) = sum n (fun i => dot (c * polygon k i) (v i)).
Proof.
  unfold correlation. unfold dot at 1. cbn [fst snd]. rewrite <- !sum_scale, <- sum_plus. apply sum_eq. intros. plane.
Qed.

Lemma correlation_scaled n k c v v' :
  (forall i, (i < n)%nat -> v' i = (c * v i)%C) -> correlation n k v' = (c * correlation n k v)%C.
Proof.
  intros E. apply dot_ext. intros u. rewrite dot_adjoint, !correlation_dot. apply sum_eq. intros. rewrite E by auto. plane.
Qed.

Lemma correlation_swapped n k v a b : (a < n)%nat -> (b < n)%nat ->
  correlation n k (fun i => v (swap a b i)) = (correlation n k v - Cconj (polygon k a - polygon k b) * (v a - v b))%C.
Proof.
  intros. unfold correlation.
  rewrite (sum_swapped n (fun i j => dot (polygon k i) (v j))), (sum_swapped n (fun i j => cross (polygon k i) (v j))); auto.
  plane.
Qed.

Section Bound.
Variables (k m : nat) (v : nat -> C) (size : R).
Let n := (k + m)%nat.
Let g := polygon k.
Hypothesis Hk : (2 <= k)%nat.
Hypothesis Centred : is_centred n v.
Hypothesis Size : correlation n k v = RtoC size.
Hypothesis Best : forall P, is_permutation n P -> square (correlation n k (fun i => v (P i))) <= size * size.

(** No exchange of two entries raises the correlation. *)
Lemma exchange_bound i j : (i < n)%nat -> (j < n)%nat ->
  square (g i - g j) * square (v i - v j) <= 2 * size * dot (g i - g j) (v i - v j).
Proof.
  intros Hi Hj. pose proof (Best _ (swap_permutation n i j Hi Hj)) as H.
  rewrite correlation_swapped, Size in H by auto. fold g in H. parts. lra.
Qed.

Let total (count : nat) (f : nat -> C) : C := (sum count (fun i => fst (f i)), sum count (fun i => snd (f i))).
Let head := total k v.

Lemma total_dot count f u : sum count (fun i => dot u (f i)) = dot u (total count f).
Proof. unfold dot. now rewrite sum_plus, !sum_scale. Qed.

Lemma head_correlation : sum k (fun i => dot (vertex k i) (v i)) = size.
Proof.
  injection Size as <- _. symmetry. apply sum_head; [lia | |]; intros; unfold polygon; compare_all; try lia; plane.
Qed.

(** The sum of the exchanges between the first k entries and a later one. *)
Lemma tail_bound j : (k <= j < n)%nat ->
  energy k v + INR k * square (v j) - 2 * dot head (v j) <= 2 * size * size.
Proof.
  intros Hj.
  assert (H : sum k (fun i => square (v i) + square (v j) - 2 * dot (v j) (v i)) <=
              sum k (fun i => 2 * size * (dot (vertex k i) (v i) - dot (v j) (vertex k i)))).
  { apply sum_le. intros i Hi. pose proof (exchange_bound i j ltac:(lia) ltac:(lia)) as H. revert H.
    unfold g, polygon. compare_all; try lia. replace (vertex k i - 0)%C with (vertex k i) by ring.
    rewrite square_vertex. parts. lra. }
  rewrite sum_scale, !sum_minus, sum_plus, sum_scale, sum_const, head_correlation, vertices_sum, total_dot in H by lia.
  fold head (energy k v) in H. parts. lra.
Qed.

(** The sum of the exchanges among the first k entries. *)
Lemma head_bound : INR k * energy k v - square head <= INR k * size * size.
Proof.
  set (w := vertex k).
  set (X := total k (fun j => fst (w j) * v j)%C). set (Y := total k (fun j => snd (w j) * v j)%C).
  set (Z := total k (fun j => square (v j) * w j)%C).
  assert (Row : forall i, (i < k)%nat ->
    INR k * square (v i) + energy k v - 2 * dot head (v i) - dot Z (w i)
      + 2 * dot X (fst (w i) * v i) + 2 * dot Y (snd (w i) * v i)
    <= size * (INR k * dot (w i) (v i) + size - dot head (w i))).
  { intros i Hi.
    assert (H : sum k (fun j => square (v i) + square (v j) - 2 * dot (v i) (v j) - dot (square (v i) * w i) (w j)
                  - dot (w i) (square (v j) * w j) + 2 * dot (fst (w i) * v i) (fst (w j) * v j)
                  + 2 * dot (snd (w i) * v i) (snd (w j) * v j)) <=
                sum k (fun j => size * (dot (w i) (v i) + dot (w j) (v j) - dot (w i) (v j) - dot (v i) (w j)))).
    { apply sum_le. intros j Hj. pose proof (exchange_bound i j ltac:(lia) ltac:(lia)) as H. revert H.
      unfold g, polygon. compare_all; try lia. fold w.
      replace (square (w i - w j)) with (square (w i) + square (w j) - 2 * dot (w i) (w j)) by plane.
      unfold w at 1 2. rewrite !square_vertex. parts. lra. }
    rewrite sum_scale in H. repeat rewrite ?sum_plus, ?sum_minus in H. rewrite !sum_scale, !sum_const in H.
    unfold w in H. rewrite head_correlation, !vertices_sum, !total_dot in H by lia.
    fold w head in H. fold X Y Z (energy k v) in H. parts. lra. }
  apply sum_le in Row. rewrite sum_scale in Row. repeat rewrite ?sum_plus, ?sum_minus in Row.
  rewrite !sum_scale, !sum_const in Row. unfold w in Row. rewrite head_correlation, !vertices_sum, !total_dot in Row by lia.
  fold w head in Row. fold X Y (energy k v) in Row. pose proof (square_nonneg X). pose proof (square_nonneg Y).
  unfold square in *. lra.
Qed.

Lemma energy_bound : INR k * energy n v <= (INR k + 2 * INR m) * size * size.
Proof.
  assert (H : sum m (fun j => energy k v + INR k * square (v (k + j)%nat) - 2 * dot head (v (k + j)%nat)) <=
              sum m (fun _ => 2 * size * size)) by (apply sum_le; intros; apply tail_bound; lia).
  rewrite sum_minus, sum_plus, !sum_const, !sum_scale in H.
  pose proof (Centred head) as Zero. unfold n in *. rewrite sum_split, (total_dot k) in Zero. fold head (square head) in Zero.
  unfold energy. rewrite sum_split. fold (energy k v). pose proof head_bound. pose proof (square_nonneg head).
  assert (0 <= INR m * energy k v) by (apply Rmult_le_pos; [apply pos_INR | apply sum_nonneg; intros; apply square_nonneg]).
  lra.
Qed.
End Bound.

(** v is scaled and numbered for the polygon with k vertices, and no polygon of [sizes] fits it better. *)
Record is_gauged (n : nat) (sizes : list nat) (k : nat) (v : nat -> C) : Prop := {
  gauged_size : In k sizes /\ (3 <= k <= n)%nat;
  gauged_centred : is_centred n v;
  gauged_correlation : correlation n k v = RtoC (INR k);
  gauged_best : forall q P, In q sizes -> is_permutation n P ->
    square (correlation n q (fun i => v (P i))) <= INR q * INR k }.

Lemma gauged_energy n sizes k v : is_gauged n sizes k v -> energy n v <= INR n * INR n.
Proof.
  intros [[I Hk] Centred Size Best]. replace n with (k + (n - k))%nat in * by lia. set (m := (n - k)%nat) in *.
  pose proof (energy_bound k m v (INR k) ltac:(lia) Centred Size (fun P => Best k P I)).
  pose proof (lt_0_INR k ltac:(lia)). rewrite plus_INR.
  enough (energy (k + m) v <= (INR k + 2 * INR m) * INR k) by nra. apply Rmult_le_reg_l with (INR k); lra.
Qed.

Lemma gauged_order n sizes k v i j : is_gauged n sizes k v -> (i < n)%nat -> (j < n)%nat ->
  0 <= dot (polygon k i - polygon k j) (v i - v j).
Proof.
  intros [[I Hk] Centred Size Best]. replace n with (k + (n - k))%nat in * by lia. intros Hi Hj.
  pose proof (exchange_bound k (n - k) v (INR k) Size (fun P => Best k P I) i j Hi Hj). pose proof (lt_0_INR k ltac:(lia)).
  pose proof (Rmult_le_pos _ _ (square_nonneg (polygon k i - polygon k j)) (square_nonneg (v i - v j))). nra.
Qed.

Lemma image_correlation n q c P Q v v' : is_image n c P v v' -> is_permutation n Q ->
  square (correlation n q (fun i => v' (Q i))) = square c * square (correlation n q (fun i => v (P (Q i)))).
Proof.
  intros [_ I] [Range _]. rewrite <- square_mult. f_equal. apply correlation_scaled. auto.
Qed.

Lemma gauged_image n sizes k c P v v' : is_gauged n sizes k v -> is_image n c P v v' -> square c = 1 ->
  correlation n k v' = RtoC (INR k) -> is_gauged n sizes k v'.
Proof.
  intros [? ? _ Best] I Unit ?. split; auto; [now apply (image_centred n c P v) |]. intros q Q Hq HQ.
  rewrite (image_correlation n q c P Q v v' I HQ), Unit, Rmult_1_l.
  apply (Best q (fun i => P (Q i))); auto. apply compose_permutation; auto. apply I.
Qed.

Theorem gauge n sizes k0 v : In k0 sizes -> (forall q, In q sizes -> (3 <= q <= n)%nat) ->
  0 < energy n v -> is_centred n v -> exists k c P v', is_image n c P v v' /\ is_gauged n sizes k v'.
Proof.
  intros I0 Sizes Pos Centred. destruct (finitely_many_permutations n) as [l Finite].
  set (fit := fun x : nat * (nat -> nat) => square (correlation n (fst x) (fun i => v (snd x i))) / INR (fst x)).
  destruct (largest_member fit (fun x => In (fst x) sizes /\ is_permutation n (snd x)) (list_prod sizes l) (k0, fun i => i))
    as ([k P] & [I HP] & Largest); [split; [auto | apply identity_permutation] |]. simpl in I, HP.
  pose proof (Sizes k I) as Hk. pose proof (lt_0_INR k ltac:(lia)) as K.
  set (z := correlation n k (fun i => v (P i))).
  assert (Best : forall q Q, In q sizes -> is_permutation n Q ->
    square (correlation n q (fun i => v (P (Q i)))) <= INR q * (square z / INR k)).
  { intros q Q Hq HQ. destruct (Finite _ (compose_permutation n P Q HP HQ)) as (Q' & In' & E & HQ').
    specialize (Largest (q, Q') (in_prod _ _ _ _ Hq In') (conj Hq HQ')). unfold fit in Largest. simpl in Largest.
    rewrite (correlation_scaled n q 1 (fun i => v (Q' i))), Cmult_1_l by (intros; rewrite E by auto; ring).
    pose proof (lt_0_INR q ltac:(apply Sizes in Hq; lia)). fold z in Largest.
    apply (Rmult_le_compat_l (INR q)) in Largest; [| lra]. eapply Rle_trans; [| apply Largest]. right. field. lra. }
  assert (Image : forall c, is_image n c P v (fun i => c * v (P i))%C) by now split.
  assert (NZ : z <> 0).
  { intros Z. pose proof (energy_bound k (n - k) (fun i => 1 * v (P i))%C 0 ltac:(lia)) as H.
    replace (k + (n - k))%nat with n in H by lia. rewrite (image_energy n 1 P v _ (Image 1)) in H.
    replace (square 1) with 1 in H by plane. enough (INR k * (1 * energy n v) <= (INR k + 2 * INR (n - k)) * 0 * 0) by nra.
    apply H; [now apply (image_centred n 1 P v) | |].
    - rewrite (correlation_scaled n k 1 (fun i => v (P i))) by auto. fold z. rewrite Z. ring.
    - intros Q HQ. rewrite (image_correlation n k 1 P Q v _ (Image 1) HQ). specialize (Best k Q I HQ).
      rewrite Z in Best. replace (square 0) with 0 in Best by plane. replace (square 1) with 1 by plane. lra. }
  set (c := (INR k / z)%C). assert (Cz : (c * z)%C = INR k) by (unfold c; now field).
  exists k, c, P, (fun i => c * v (P i))%C. split; auto. split; auto.
  - now apply (image_centred n c P v).
  - now rewrite (correlation_scaled n k c (fun i => v (P i))).
  - intros q Q Hq HQ. rewrite (image_correlation n q c P Q v _ (Image c) HQ).
    eapply Rle_trans; [apply Rmult_le_compat_l; [apply square_nonneg | now apply Best] |].
    replace (square c * _) with (INR q * square (c * z) / INR k) by (rewrite square_mult; field; lra).
    rewrite Cz. right. parts. field. lra.
Qed.
