(** Lemma 7 at a leaf: linear inequalities in v, and when a sum of them is a contradiction. *)

From DSIEP Require Export Gauge Directions.

(** A sum of inner products, each of a coefficient with one entry of v. *)
Definition form : Type := list (nat * ball).
(** The form is at most the bound, which is in units of 2^-80. *)
Definition row : Type := form * Z.

Definition negated (F : form) : form := map (fun x => (fst x, neg (snd x))) F.
Definition form_sum (m : nat) (F : nat -> form) : form := flat_map F (seq 0 m).
Definition at_most (F G : form) : row := (F ++ negated G, 0%Z).

(** An inequality with one exact coefficient for each entry. *)
Definition total : Type := list (Z * Z) * Z.

Fixpoint add_at (i : nat) (x y : Z) (l : list (Z * Z)) : list (Z * Z) :=
  let (first, rest) := match l with [] => ((0, 0)%Z, []) | first :: rest => (first, rest) end in
  match i with O => (fst first + x, snd first + y)%Z :: rest | S i => first :: add_at i x y rest end.

Fixpoint add_form (m : Z) (F : form) (l : list (Z * Z)) (error : Z) : total :=
  match F with
  | [] => (l, error)
  | (i, b) :: F => add_form m F (add_at i (m * re b) (m * im b) l) (error + radius b)
  end.

Definition add_row (n : nat) (m : Z) (r : row) (t : total) : total :=
  let (l, error) := add_form m (fst r) (fst t) 0 in (l, snd t + m * (snd r + Z.of_nat n * error))%Z.

Definition norm (l : list (Z * Z)) : Z := fold_right (fun x rest => fst x * fst x + snd x * snd x + rest)%Z 0%Z l.

Definition is_absurd (n : nat) (t : total) : bool :=
  (snd t <? 0)%Z && (Z.of_nat n * Z.of_nat n * norm (fst t) <? snd t * snd t)%Z.

(** The two equations of a gauged vector, each times x + iy. *)
Definition polygon_row (g : list ball) (k : nat) (x y : Z) : row :=
  (form_sum k (fun i => [(i, mul (exact x y) (nth i g unit_disc))]), Z.of_nat k * x)%Z.
Definition centre_row (n : nat) (x y : Z) : row := (form_sum n (fun i => [(i, exact x y)]), 0%Z).

(** Take away the parts of the coefficients that lie along those equations. What is left must be small. *)
Definition is_contradiction (n k : nat) (g : list ball) (t : total) : bool :=
  let along := fold_left (fun s '(b, (x, y)) => (fst s + re b * x + im b * y, snd s + re b * y - im b * x))%Z
    (combine g (fst t)) (0, 0)%Z in
  let sums := fold_left (fun s x => (fst s + fst x, snd s + snd x))%Z (fst t) (0, 0)%Z in
  is_absurd n
    (add_row n 1 (polygon_row g k (- down (fst along) / Z.of_nat k) (- down (snd along) / Z.of_nat k))
    (add_row n 1 (centre_row n (- fst sums / Z.of_nat n) (- snd sums / Z.of_nat n)) t)).

Section Vector.
Variables (n : nat) (v : nat -> C).

Fixpoint represents (F : form) (value : R) : Prop :=
  match F with
  | [] => value = 0
  | (i, b) :: F => exists z, has b z /\ represents F (value - dot z (v i))
  end.

Definition holds (r : row) : Prop := exists value, represents (fst r) value /\ U * value <= IZR (snd r).

Lemma represents_eq F s t : represents F s -> s = t -> represents F t.
Proof. now intros H <-. Qed.

Lemma represents_term i b z : has b z -> represents [(i, b)] (dot z (v i)).
Proof. exists z. split; auto. simpl. ring. Qed.

Lemma represents_app F G t : represents G t -> forall s, represents F s -> represents (F ++ G) (s + t).
Proof.
  intros HG. induction F as [| [i b] F IH]; simpl; intros s.
  - intros ->. now rewrite Rplus_0_l.
  - intros (z & ? & H%IH). exists z. split; auto. apply (represents_eq _ _ _ H). ring.
Qed.

Lemma represents_negated F : forall s, represents F s -> represents (negated F) (- s).
Proof.
  induction F as [| [i b] F IH]; simpl; intros s; [lra |].
  intros (z & ? & H%IH). exists (- z)%C. split; [now apply has_neg |]. apply (represents_eq _ _ _ H). plane.
Qed.

Lemma represents_sum m F f : (forall i, (i < m)%nat -> represents (F i) (f i)) -> represents (form_sum m F) (sum m f).
Proof.
  unfold form_sum. induction m; intros H; [easy |]. rewrite seq_S, flat_map_app. simpl. rewrite app_nil_r.
  apply represents_app; auto.
Qed.

Lemma at_most_holds F G s t : represents F s -> represents G t -> s <= t -> holds (at_most F G).
Proof.
  intros. exists (s + - t). split; [apply represents_app; auto; now apply represents_negated |].
  pose proof U_pos. simpl. nra.
Qed.

Hypothesis Truncated : forall i, (n <= i)%nat -> v i = 0.
Hypothesis Bounded : energy n v <= INR n * INR n.

Lemma entry_bound i : Cmod (v i) <= INR n.
Proof.
  apply Cmod_bound; [apply pos_INR |]. destruct (Nat.lt_ge_cases i n).
  - eapply Rle_trans; [| apply Bounded]. apply (term_le_sum n (fun i => square (v i))); auto using square_nonneg.
  - rewrite Truncated by auto. parts. nra.
Qed.

Definition coefficient (l : list (Z * Z)) (i : nat) : C := (IZR (fst (nth i l (0, 0)%Z)), IZR (snd (nth i l (0, 0)%Z))).
Definition value_of (l : list (Z * Z)) : R := sum n (fun i => dot (coefficient l i) (v i)).
Definition total_holds (t : total) : Prop := value_of (fst t) <= IZR (snd t).

Lemma empty_total_holds : total_holds ([], 0%Z).
Proof. apply Req_le, sum_zero. intros [] _; unfold coefficient; simpl; plane. Qed.

Lemma coefficient_add_at x y i : forall j l,
  coefficient (add_at i x y l) j = if j =? i then (coefficient l j + (IZR x, IZR y))%C else coefficient l j.
Proof.
  assert (Nil : forall j, coefficient [] j = 0) by now intros [].
  induction i; intros [| j] [| first rest]; try reflexivity; try apply IHi;
    try (unfold coefficient; cbn [add_at nth fst snd Nat.eqb]; now rewrite !plus_IZR).
  - apply Nil.
  - change (coefficient (add_at (S i) x y []) (S j)) with (coefficient (add_at i x y []) j). now rewrite IHi, !Nil.
  - apply (IHi j rest).
Qed.

Lemma value_add_at i x y l : value_of (add_at i x y l) = value_of l + dot (IZR x, IZR y) (v i).
Proof.
  unfold value_of. destruct (Nat.lt_ge_cases i n).
  - rewrite (sum_change n _ (fun j => dot (coefficient l j) (v j)) i); auto; intros; rewrite coefficient_add_at;
      compare_all; try lia; plane.
  - rewrite Truncated, (sum_eq n _ (fun j => dot (coefficient l j) (v j))); auto; [plane |].
    intros. rewrite coefficient_add_at. compare_all; lia || lra.
Qed.

Lemma add_form_spec m F : 0 <= IZR m -> forall s l error, represents F s ->
  value_of (fst (add_form m F l error)) <= value_of l + IZR m * (U * s + INR n * (IZR (snd (add_form m F l error)) - IZR error)).
Proof.
  intros Hm. induction F as [| [i b] F IH]; intros s l error; cbn [represents add_form]; [intros ->; simpl; lra |].
  intros (z & Has & H). eapply Rle_trans; [apply IH, H |]. rewrite value_add_at. to_reals.
  assert (E : dot (- (U * z - centre b)) (v i) <= IZR (radius b) * INR n).
  { eapply Rle_trans; [apply dot_bound |]. rewrite <- Cmod_mult. apply Cmod_mult_le, entry_bound. now rewrite Cmod_opp. }
  apply (Rmult_le_compat_l _ _ _ Hm) in E. unfold centre in E. parts. lra.
Qed.

Lemma add_row_holds m r t : (0 <= m)%Z -> holds r -> total_holds t -> total_holds (add_row n m r t).
Proof.
  intros Hm%IZR_le (s & Hs & L) T. pose proof (add_form_spec m _ Hm s (fst t) 0%Z Hs) as H.
  unfold add_row, total_holds in *. destruct add_form as [l error]. cbn [fst snd] in *. to_reals. nra.
Qed.

Lemma norm_spec l : forall m, sum m (fun i => square (coefficient l i)) <= IZR (norm l).
Proof.
  induction l as [| a l IH]; intros m; [apply Req_le, sum_zero; intros [] _; unfold coefficient; simpl; plane |].
  cbn [norm fold_right]. fold (norm l). to_reals. destruct m; [specialize (IH O); simpl in *; nra |].
  rewrite (sum_split 1 m). specialize (IH m). unfold coefficient in *. simpl. parts. lra.
Qed.

Lemma absurd_total t : (0 < n)%nat -> total_holds t -> is_absurd n t <> true.
Proof.
  intros N%lt_0_INR T [Neg%Z.ltb_lt%IZR_lt Small%Z.ltb_lt%IZR_lt]%andb_prop. to_reals.
  unfold total_holds in T. set (b := IZR (snd t)) in *. set (s := INR n * INR n) in *. assert (0 < s) by (unfold s; nra).
  pose proof (sum_nonneg n _ (fun i _ => square_nonneg (s * coefficient (fst t) i - b * v i))) as Squares.
  rewrite (sum_eq n _ (fun i => s * s * square (coefficient (fst t) i) - 2 * s * b * dot (coefficient (fst t) i) (v i)
    + b * b * square (v i))), sum_plus, sum_minus, !sum_scale in Squares by (intros; plane).
  fold (value_of (fst t)) (energy n v) in Squares. pose proof (norm_spec (fst t) n) as Norm. clearbody s b.
  apply (Rmult_le_compat_l (s * s)) in Norm; [| nra]. apply (Rmult_le_compat_l (s * - b)) in T; [| nra].
  apply (Rmult_lt_compat_l s) in Small; auto. pose proof (Rmult_le_compat_l (b * b) _ _ ltac:(nra) Bounded). lra.
Qed.

Theorem no_contradiction sizes k t : is_gauged n sizes k v -> total_holds t ->
  is_contradiction n k (map (vertex_ball k) (seq 0 k)) t <> true.
Proof.
  intros [[_ Hk] Centred Size _] T. pose proof U_pos. apply absurd_total; [lia |].
  apply add_row_holds; [lia | | apply add_row_holds; auto; [lia |]].
  - match goal with |- holds (polygon_row _ _ ?a ?b) => generalize a b end. intros x y.
    exists (dot (point x y) (correlation n k v)). split.
    + rewrite correlation_dot, (sum_head n k _ (fun i => dot (point x y * vertex k i) (v i)));
        [| lia | |]; try (intros; unfold polygon; compare_all; try lia; plane).
      apply represents_sum. intros i Hi. apply represents_term, has_mul; [apply has_point |].
      rewrite (nth_indep _ _ (vertex_ball k 0)), map_nth, seq_nth by now rewrite ?map_length, ?seq_length. apply has_vertex.
    + rewrite Size. unfold polygon_row, point. parts. to_reals. right. field. lra.
  - match goal with |- holds (centre_row _ ?a ?b) => generalize a b end. intros x y.
    exists (sum n (fun i => dot (point x y) (v i))). split; [| rewrite Centred; simpl; lra].
    apply represents_sum. intros. apply represents_term, has_point.
Qed.
End Vector.
