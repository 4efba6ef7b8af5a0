(** Lemma 6: a best assignment of entries to weights is among those that no exchange is known to improve. *)

From DSIEP Require Export Orders.

(** A weight is a Gaussian integer over 1024. *)
Definition weight (w : Z * Z) : C := (IZR (fst w) / 1024, IZR (snd w) / 1024).
Definition weight_unit : Z := 1180591620717411303424.
Definition weight_ball (w : Z * Z) : ball := exact (fst w * weight_unit) (snd w * weight_unit).

Lemma has_weight w : has (weight_ball w) (weight w).
Proof. apply has_exact; rewrite mult_IZR; unfold weight, U, one, weight_unit; cbn [fst snd]; lra. Qed.

(** Where the difference of two weights points. *)
Inductive difference := Nowhere | Between (f g : Z) | Unknown.

Definition difference_of (earlier later : Z * Z) : difference :=
  let d := (fst earlier - fst later, snd earlier - snd later)%Z in
  if (fst d =? 0)%Z && (snd d =? 0)%Z then Nowhere else
  let (f, g) := directions_around (fst d) (snd d) in
  if (0 <? g - f)%Z && (g - f <? half_turn)%Z
     && is_left (direction_ball f) (weight_ball d) && is_left (weight_ball d) (direction_ball g)
  then Between f g else Unknown.

(** Whether an earlier row with column a and a later one with column b do better to exchange them. *)
Definition is_ruled_out (known : arcs) (d : difference) (a b : nat) : bool :=
  match d with
  | Nowhere => b <? a
  | Between f g => let a := entry empty_arc known b a in is_within a f && is_within a g
  | Unknown => false
  end.

Fixpoint fits (known : arcs) (differences : list difference) (columns : list nat) (b : nat) : bool :=
  match differences, columns with
  | d :: differences, a :: columns =>
    if (a =? b) || is_ruled_out known d a b then false else fits known differences columns b
  | _, _ => true
  end.

(** The columns that the first rows may have, in lexicographic order. *)
Fixpoint assignments (n : nat) (known : arcs) (w : nat -> Z * Z) (rows : nat) : list (list nat) :=
  match rows with
  | O => [[]]
  | S i =>
    let differences := map (fun j => difference_of (w j) (w i)) (seq 0 i) in
    let all := seq 0 n in
    flat_map (fun columns => map (fun b => columns ++ [b]) (filter (fits known differences columns) all))
      (assignments n known w i)
  end.

Fixpoint are_distinct (l : list nat) : bool :=
  match l with [] => true | a :: rest => negb (existsb (Nat.eqb a) rest) && are_distinct rest end.

Definition lists_permutation (n : nat) (l : list nat) : bool :=
  (length l =? n) && forallb (fun i => i <? n) l && are_distinct l.

Lemma lists_permutation_spec n l : lists_permutation n l = true -> is_permutation n (fun i => nth i l O).
Proof.
  unfold lists_permutation. rewrite !andb_true_iff, Nat.eqb_eq, forallb_forall. intros [[<- Range] D]. split.
  - intros. now apply Nat.ltb_lt, Range, nth_In.
  - apply NoDup_nth. clear Range. induction l as [| a l IH]; constructor; apply andb_prop in D as [N D]; auto.
    intros I. rewrite (proj2 (existsb_exists _ _)) in N; [easy |]. exists a. now rewrite Nat.eqb_refl.
Qed.

Section Vector.
Variables (n k : nat) (v : nat -> C).

Definition score (w : nat -> C) (P : nat -> nat) : R := sum n (fun i => dot (w i) (v (P i))).

Lemma best_permutation (w : nat -> C) : exists P, is_permutation n P /\
  (forall Q, is_permutation n Q -> score w Q <= score w P) /\
  forall j i, (j < i < n)%nat -> ~ above k v (w j - w i) (P i) (P j) /\ (w j = w i -> ~ (P i < P j)%nat).
Proof.
  set (gain := fun (c : nat -> nat -> R) (P Q : nat -> nat) => sum n (fun i => c i (Q i)) - sum n (fun i => c i (P i))).
  set (less := fun P Q =>
    first_or (gain (fun i j => dot (w i) (v j)) P Q) (first_or (gain (fun i j => dot (w i) (polygon k j)) P Q)
    (first_or (gain (fun i j => - fst (w i) * INR j) P Q) (first_or (gain (fun i j => - snd (w i) * INR j) P Q)
    (0 < gain (fun i j => INR i * INR j) P Q))))).
  destruct (finitely_many_permutations n) as [l Finite].
  destruct (maximal_member less (is_permutation n)) with (l := l) (x0 := fun i : nat => i) as (P & HP & M);
    try apply identity_permutation; try (unfold less, first_or, gain; intros; lra).
  assert (Maximal : forall Q, is_permutation n Q -> ~ less P Q).
  { intros Q HQ. destruct (Finite Q HQ) as (Q' & I & E & HQ'). specialize (M Q' I HQ').
    assert (Same : forall c, gain c P Q = gain c P Q') by (intros; unfold gain; f_equal; apply sum_eq; intros; now rewrite E).
    unfold less. now rewrite !Same. }
  exists P. split; auto. split.
  - intros Q HQ. apply Rnot_lt_le. intros L. apply (Maximal Q HQ). left. unfold gain, score in *. lra.
  - intros j i H. assert (Swap : is_permutation n (fun a => P (swap j i a))).
    { apply compose_permutation, swap_permutation; auto; lia. }
    apply Maximal in Swap.
    assert (Change : forall c, gain c P (fun a => P (swap j i a)) = c j (P i) + c i (P j) - c j (P j) - c i (P i)).
    { intros c. unfold gain. rewrite (sum_swapped n (fun a b => c a (P b))) by lia. lra. }
    unfold less in Swap. rewrite !Change in Swap. clear - Swap H. split.
    + contradict Swap. unfold above, first_or in *. parts. lra.
    + intros E L%lt_INR. rewrite E in Swap. apply Swap. pose proof (lt_INR j i ltac:(lia)).
      do 4 (right; split; [lra |]). nra.
Qed.

Lemma is_ruled_out_spec known x y a b : arcs_hold k v known -> is_ruled_out known (difference_of x y) a b = true ->
  above k v (weight x - weight y) b a \/ weight x = weight y /\ (b < a)%nat.
Proof.
  intros Known. unfold difference_of. cbv zeta. cbn [fst snd]. destruct (_ && _) eqn:Equal.
  - rewrite andb_true_iff, !Z.eqb_eq in Equal. intros L%Nat.ltb_lt. right. split; auto.
    f_equal. apply injective_projections; lia.
  - clear Equal. destruct directions_around as [f g]. destruct (_ && _) eqn:E; [| easy].
    rewrite !andb_true_iff, !Z.ltb_lt in E. destruct E as [[? L] R]. intros [F G]%andb_prop. left.
    replace (weight x - weight y)%C with (weight (fst x - fst y, snd x - snd y)%Z)
      by (unfold weight; apply injective_projections; parts; rewrite minus_IZR; lra).
    apply (above_between k v (direction f) (direction g)); try now apply (is_above_spec k v known).
    + now apply cross_directions.
    + apply (is_left_spec _ _ _ _ (has_direction f) (has_weight _) L).
    + apply (is_left_spec _ _ _ _ (has_weight _) (has_direction g) R).
Qed.

Theorem best_is_listed known w : arcs_hold k v known -> exists P, In (map P (seq 0 n)) (assignments n known w n) /\
  forall Q, is_permutation n Q -> score (fun i => weight (w i)) Q <= score (fun i => weight (w i)) P.
Proof.
  intros Known. destruct (best_permutation (fun i => weight (w i))) as (P & [Range Inj] & Best & Stable).
  exists P. split; auto. enough (H : forall m, (m <= n)%nat -> In (map P (seq 0 m)) (assignments n known w m)) by auto.
  induction m as [| i IH]; intros Hi; [now left |]. rewrite seq_S, map_app. cbn [assignments]. apply in_flat_map.
  exists (map P (seq 0 i)). split; [apply IH; lia |]. apply (in_map (fun b => map P (seq 0 i) ++ [b])), filter_In.
  split; [now apply below_in_seq, Range |]. pose proof (fun j => proj2 (below_in_seq j i)) as Earlier. clear IH.
  cbn [Nat.add]. induction (seq 0 i) as [| j l IHl]; auto. cbn [map fits]. pose proof (Earlier j (or_introl eq_refl)).
  destruct (Nat.eqb_spec (P j) (P i)) as [E%Inj |]; try lia. destruct is_ruled_out eqn:E; cbn [orb].
  - apply is_ruled_out_spec in E; auto. specialize (Stable j i ltac:(lia)). tauto.
  - apply IHl. intros. apply Earlier. now right.
Qed.
End Vector.
